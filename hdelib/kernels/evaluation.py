"""How a compiled loop evaluates a point, whether the objective is a kernel or plain Python.

The objective arrives as an address, so an algorithm is compiled once for all problems.
"""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from numba.core import types

from hdelib._jit import call_python, intrinsic, kernel
from hdelib._types import Floats, Indices

_POINT = (types.float64[::1], types.float64[::1])

PointFunction = Callable[[Floats, Floats], None]
"""A kernel that reads the variables `x` and writes the objectives `f`."""


class Evaluator(NamedTuple):
    """Write a point into `x`, call `evaluate`, and read its objectives from `f`."""

    address: int  # of a compiled PointFunction, or the id of a Python callable that fills f
    compiled: bool
    x: Floats
    f: Floats
    spent: Indices  # the run's count of evaluations, in one cell


@cache
def address_of(function: Any) -> int:
    """Compile a PointFunction and return the address of its machine code."""
    function.compile(_POINT)
    result = function.overloads[_POINT]
    return int(result.library.get_pointer_to_function(result.fndesc.llvm_func_name))


@intrinsic
def _call(typing_context: Any, address: Any, x: Any, f: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        convention = context.call_conv
        prototype = convention.get_function_type(types.none, _POINT)
        callee = builder.inttoptr(arguments[0], prototype.as_pointer())
        status, _ = convention.call_function(builder, callee, types.none, _POINT, arguments[1:])
        with builder.if_then(status.is_error, likely=False):
            convention.return_status_propagate(builder, status)
        return context.get_dummy_value()

    return types.none(types.intp, *_POINT), generate


@kernel(_nrt=False)
def evaluate(evaluator: Evaluator) -> None:
    """Evaluate `evaluator.x` into `evaluator.f`."""
    if evaluator.compiled:
        _call(evaluator.address, evaluator.x, evaluator.f)
        evaluator.spent[0] += 1
    else:
        call_python(evaluator.address)


@kernel(_nrt=False)
def evaluate_rows(address: int, X: Floats, F: Floats) -> None:
    """Evaluate each row of X into F with a compiled PointFunction."""
    for i in range(len(X)):
        _call(address, X[i], F[i])
