import csv
import math

import numpy as np
import pytest
from scipy.linalg import block_diag

import dcbench
from dcbench import InputError, SemidefiniteProgram
from dcbench.families.random_sdp import RandomSDP
from dcbench.model.conic import pack, unpack
from dcbench.numerics.block_scaling import Scaling, stacks_of
from dcbench.report.verdicts import read_number
from dcbench.solvers.central.kernels import LogarithmicKernel, PowerKernel
from dcbench.verify.judge import verify

KERNELS = ["kernel_path", "logarithmic_path"]
CLOSED_FORMS = {"sdp_eigenvalue": 2 - math.sqrt(3), "sdp_cycle": (25 + 5 * math.sqrt(5)) / 8}
SWAP = np.array([[0, 1], [1, 0]])


def printed(name):
    return dcbench.problem("printed", name=f"djeffal2013/{name}")


@pytest.mark.parametrize("name", CLOSED_FORMS)
@pytest.mark.parametrize("solver", KERNELS)
def test_closed_forms(name, solver):
    for mode in ("safe", "replay"):
        result = dcbench.solve(printed(name), solver, mode=mode)
        assert result.status == "converged" and result.objective == pytest.approx(
            CLOSED_FORMS[name], abs=2e-6
        )
        assert result.verified or mode == "replay"


@pytest.mark.parametrize("solver", KERNELS)
def test_the_default_step_converges(solver):
    result = dcbench.solve(printed("sdp_cycle"), solver, mode="replay", step="theory", tolerance=0.5)
    # Within the threshold 3, the gap is at most mu (sqrt(5) + sqrt(6))^2, and 5 mu < 0.5.
    assert result.status == "converged" and 0 < result.objective - CLOSED_FORMS["sdp_cycle"] < 2.2
    assert result.extras.get("share_of_bound", 0.5) < 1


@pytest.mark.parametrize("kernel", [PowerKernel(5), PowerKernel(9.5), LogarithmicKernel()])
def test_kernels_vanish_at_one_and_know_their_slopes(kernel):
    t = np.linspace(0.5, 3, 11)
    assert kernel.value(1.0) == kernel.slope(1.0) == 0
    assert kernel.slope(t) == pytest.approx(
        (kernel.value(t + 1e-6) - kernel.value(t - 1e-6)) / 2e-6, abs=1e-5
    )


@pytest.mark.parametrize("solver", [*KERNELS, "clarabel"])
def test_planted_solutions(solver):
    if solver == "clarabel":
        pytest.importorskip("clarabel")
    for family in (RandomSDP(order=2), RandomSDP(order=6, n=16, seed=1), RandomSDP(order=20, seed=2)):
        result = dcbench.solve(family.build(), solver)
        assert result.verified and result.objective == pytest.approx(
            family.known_optimum(), rel=1e-6, abs=1e-6
        )


def test_blocks_of_every_kind():
    """The least t above the eigenvalues of a block-diagonal matrix is the greatest of them."""
    matrix = block_diag(SWAP, np.diag([1, 2, 3]), 5 * SWAP, [[4]], np.ones((3, 3)))
    for blocks in (None, [2, -3, 2, 1, 3]):
        result = dcbench.solve(SemidefiniteProgram([1], [matrix, np.eye(11)], blocks))
        assert result.verified and result.objective == pytest.approx(5, abs=2e-6)


def test_the_sparse_normal_matrix_is_the_dense_one():
    program, rng = RandomSDP(order=30).build(), np.random.default_rng(0)
    slack, dual = (pack(root @ root.T) for root in rng.standard_normal((2, 30, 40)))
    scaling = Scaling(stacks_of(program), slack, dual)
    (stack,), (factors,) = scaling.stacks, scaling.factors
    assert stack.normal_matrix(factors) == pytest.approx(stack.scaled(factors).T @ stack.scaled(factors))
    assert unpack(scaling.scale_slack(slack)) == pytest.approx(np.diag(scaling.spectrum), abs=1e-9)


def test_sdplib(data):
    for row in csv.DictReader((data / "sdplib/optima.csv").read_text().splitlines()):
        result = dcbench.solve(dcbench.read(data / "sdplib" / row["file"]), reduction=0.9, threshold=100)
        if value := read_number(row["value"]):
            assert result.verified, row["name"]
            assert result.objective == pytest.approx(value.value, rel=1e-5, abs=value.unit / 2), row["name"]
        else:
            assert result.status == "infeasible" and not result.verified


@pytest.mark.parametrize("solver", KERNELS)
def test_programs_without_a_solution(solver):
    infeasible = SemidefiniteProgram([1], [np.eye(2), SWAP])
    unbounded = SemidefiniteProgram([-1], [SWAP, np.eye(2)])
    assert [dcbench.solve(program, solver).status for program in (infeasible, unbounded)] == [
        "infeasible",
        "unbounded",
    ]


def test_the_verifier_needs_a_true_certificate():
    program = SemidefiniteProgram([1], [SWAP, np.eye(2)])
    dual = pack(np.full((2, 2), 0.5))
    assert verify(program, [1.0], dual).verified
    assert verify(program, [0.9], dual).infeasibility == pytest.approx(0.1 / math.sqrt(2))
    indefinite = pack(np.array([[0.5, 1.0], [1.0, 0.5]]))
    for x, offered in (([1.1], dual), ([1.0], None), ([1.0], 2 * dual), ([2.0], indefinite)):
        assert not verify(program, x, offered).verified


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (([1], [SWAP]), "F has 1 matrices"),
        (([1], [SWAP, np.eye(3)]), "order 3"),
        (([1], [SWAP, [[0, 1], [0, 0]]]), "not symmetric"),
        (([1], [SWAP, np.eye(2)], [1, 1]), "outside the blocks"),
        (([1], [SWAP, np.eye(2)], [-2]), "outside the blocks"),
        (([1], [SWAP, np.eye(2)], [2, 0]), "not zero"),
        (([1], 3), "must list"),
    ],
)
def test_wrong_data(arguments, cause):
    with pytest.raises(InputError, match=cause):
        SemidefiniteProgram(*arguments)


def test_what_is_outside_the_assumptions_is_refused():
    with pytest.raises(InputError, match="linearly dependent"):
        dcbench.solve(SemidefiniteProgram([1, 2], [SWAP, np.eye(2), 2 * np.eye(2)]))
    with pytest.raises(InputError, match="needs the program's start"):
        dcbench.solve(SemidefiniteProgram([1], [SWAP, np.eye(2)]), mode="replay")
    with pytest.raises(InputError, match="no interior point"):
        dcbench.solve(
            SemidefiniteProgram([1], [SWAP, np.eye(2)], start=[1], dual_start=np.eye(2) / 2), mode="replay"
        )
