"""The `retention` part of the configuration."""

from pydantic import BaseModel, ConfigDict, Field


class RetentionSettings(BaseModel):
    """With neither limit, which is the default, everything is kept."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    max_age_days: float | None = Field(default=None, gt=0, allow_inf_nan=False)
    max_size_gb: float | None = Field(default=None, gt=0, allow_inf_nan=False)
