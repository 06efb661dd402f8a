"""Spans solved a second way: moment distribution, and moments about the far end.

The forward route solves for the support moments; this solves for the rotations there.
"""

from rcspec.verification.spans.envelopes import MomentDistribution
from rcspec.verification.spans.shown import show_reverse_check

__all__ = ["MomentDistribution", "show_reverse_check"]
