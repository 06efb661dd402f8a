"""Straight Euler-Bernoulli frame elements along their own x, worked for many at once.

Each end has u, v, w, θx, θy, θz. An end is released by the joint that it lies in.
"""

from typing import NamedTuple

import numpy as np

from rcspec.mechanics.fem.arrays import Array

# The freedoms of bending in each plane. θz is dv/dx, and θy is −dw/dx.
_PLANES = (([1, 5, 7, 11], np.ones(4)), ([2, 4, 8, 10], np.array([1.0, -1.0, 1.0, -1.0])))
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_STRETCHING = np.array([[1, -1], [-1, 1]])
# Shape functions as columns: the coefficients of 1, t, t² and t³.
_STRAIGHT = np.array([[1.0, 0], [-1, 1], [0, 0], [0, 0]])
_HERMITE = np.array([[1.0, 0, 0, 0], [0, 1, 0, 0], [-3, -2, 3, -1], [2, 1, -2, 1]])
_HERMITE_SLOPES = np.diag([1.0, 2.0, 3.0], 1) @ _HERMITE


class Rigidities(NamedTuple):
    axial: float  # EA
    about_y: float  # EI of a beam's vertical bending
    about_z: float
    torsional: float  # GJ


def _levers(lengths: Array) -> Array:
    return np.where([False, True, False, True], lengths[:, None], 1.0)


def stiffness(lengths: Array, section: Rigidities) -> tuple[Array, Array]:
    """The axial and torsional part, then the flexural part."""
    stretching, bending = np.zeros((2, len(lengths), 12, 12))
    for first, rigidity in ((0, section.axial), (3, section.torsional)):
        stretching[:, first::6, first::6] = rigidity / lengths[:, None, None] * _STRETCHING
    for (freedoms, signs), rigidity in zip(_PLANES, section[2:0:-1], strict=True):
        levers = _levers(lengths) * signs
        block = _BENDING * levers[:, :, None] * levers[:, None] / lengths[:, None, None] ** 3
        bending[:, np.array(freedoms)[:, None], freedoms] = rigidity * block
    return stretching, bending


def end_loads(lengths: Array, parts: Array, loads: Array) -> Array:
    """The consistent end loads of forces and moments (load, 6), each a part of the way along."""
    powers = np.vander(parts, 4, increasing=True)
    straight, shapes, slopes = (powers @ each for each in (_STRAIGHT, _HERMITE, _HERMITE_SLOPES))
    found, levers = np.zeros((len(parts), 12)), _levers(lengths)
    for freedom in (0, 3):
        found[:, freedom::6] = loads[:, freedom, None] * straight
    for freedoms, signs in _PLANES:
        force, moment = loads[:, freedoms[0]], loads[:, freedoms[1]] * signs[1] / lengths
        found[:, freedoms] = (shapes * force[:, None] + slopes * moment[:, None]) * levers * signs
    return found
