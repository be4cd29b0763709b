"""Frozen, typed records: the only things that cross folders.

`t`, `end` and every name ending in `_t` are radio time: seconds on a timeline, when the words were spoken.
"""
