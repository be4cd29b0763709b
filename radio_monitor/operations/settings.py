"""The `self_test` section of the site's settings."""

from pydantic import BaseModel, ConfigDict, Field


class SelfTestSettings(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    every_s: float = Field(600, ge=0, le=7 * 24 * 3600)
    """0 turns the self-test off."""
