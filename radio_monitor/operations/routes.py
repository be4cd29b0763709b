"""`/healthz`, which is public, and `/metrics`, which goes behind the login."""

from fastapi import APIRouter, Response
from fastapi.responses import PlainTextResponse

from radio_monitor.operations.health import Health, HealthCheck
from radio_monitor.operations.metrics import Metrics

_METRICS_TYPE = "text/plain; version=0.0.4; charset=utf-8"


def health_router(check: HealthCheck) -> APIRouter:
    router = APIRouter(tags=["Operations"])

    @router.head("/healthz", include_in_schema=False)
    @router.get("/healthz", responses={503: {"model": Health, "description": "The monitor cannot hear."}})
    async def get_health(response: Response) -> Health:
        """Whether the monitor can hear. Needs no login."""
        health = check.now()
        response.status_code = 503 if health.status == "failing" else 200
        return health

    return router


def metrics_router(metrics: Metrics) -> APIRouter:
    router = APIRouter(tags=["Operations"])

    @router.get("/metrics", response_class=PlainTextResponse)
    def get_metrics() -> Response:
        """Latency, backlog and feeds, for Prometheus."""
        return Response(metrics.render(), media_type=_METRICS_TYPE)

    return router
