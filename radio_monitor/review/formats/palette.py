"""The colours of the HTML and PDF reports, by style or tone. They are made for white paper."""

COLOURS = {
    "ink": "#17202b",
    "strong": "#17202b",
    "heading": "#17202b",
    "faint": "#5b6878",
    "grid": "#d9dfe7",
    "band": "#f3f5f8",
    "speech": "#9aa7b7",
    "event": "#1f62b0",
    "benchmark": "#17754a",
    "good": "#17754a",
    "on-scene": "#c2ccd8",
    "emergency": "#bd1a20",
    "critical": "#bd1a20",
    "warning": "#a05e00",
    "advisory": "#5b6878",
    "gap": "#7549b8",
    "gap-shade": "#e9e1f6",
}
