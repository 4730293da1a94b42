"""The control analyses, judged by Kalman's rank and by recomputation with SciPy."""

import _thread
import itertools
import signal
import threading
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.csgraph import maximum_bipartite_matching

import bgl_matching as bm

PRIME = 2**31 - 1


def systems():
    """Yields system matrices A, in which A[v, u] says that u influences v."""
    rng = np.random.default_rng(3)
    for _ in range(60):
        n = rng.integers(1, 9)
        yield rng.random((n, n)) < 1.6 / n


def kalman_rank(A, wires, targets=slice(None)):
    """The rank of the targets' rows of (B, AB, AAB, ...) modulo a prime, with random values for the non-zeros."""
    rng = np.random.default_rng(4)
    values = (A * rng.integers(1, PRIME, A.shape)).astype(object)
    B = np.zeros((len(A), 1 + max(number for _, number in wires)), object)
    for vertex, number in wires:
        B[vertex, number] = int(rng.integers(1, PRIME))
    columns = []
    for _ in A:
        columns += list(B[targets].T)
        B = values.dot(B) % PRIME
    rank = 0
    while columns:
        pivot = columns.pop()
        for row in np.flatnonzero(pivot)[:1]:
            columns = [(column * pivot[row] - pivot * column[row]) % PRIME for column in columns]
            rank += 1
    return rank


def pairs_in(G):
    return int((maximum_bipartite_matching(sparse.csr_matrix(G)) >= 0).sum()) if G.size else 0


def inputs_for(G):
    return min(len(G), max(1, len(G) - pairs_in(G)))


def test_plans_have_full_rank_with_the_fewest_inputs():
    for A in systems():
        plan = bm.minimum_inputs(sparse.csr_matrix(A).T)
        assert plan.num_inputs == len(plan.drivers) == inputs_for(A)
        assert plan.input_matrix[:plan.num_inputs] == [(v, j) for j, v in enumerate(plan.drivers)]
        assert kalman_rank(A, plan.input_matrix) == bm.controllable_dimension(A.T, plan.input_matrix) == len(A)
        actuated = bm.minimum_actuated_vertices(A.T)
        assert kalman_rank(A, [(v, v) for v in actuated]) == len(A)
        for allowed in (set(actuated), np.isin(np.arange(len(A)), actuated)):
            restricted = bm.minimum_inputs(A.T, allowed=allowed).input_matrix
            assert {v for v, _ in restricted} <= set(actuated) and kalman_rank(A, restricted) == len(A)
        profile = bm.control_profile(A.T)
        assert profile.sources == (~A.any(axis=1)).sum()
        assert profile.sources + profile.external_dilations + profile.internal_dilations == plan.num_inputs


def test_centralities_are_kalman_ranks():
    for A in systems():
        assert list(bm.control_centrality(A.T)) == [kalman_rank(A, [(v, 0)]) for v in range(len(A))]


def test_classes_follow_their_definitions():
    for G in systems():
        roles, effects, pairs = bm.classify_vertices(G), bm.classify_removals(G), pairs_in(G)
        for v in range(len(G)):
            can_be_free = pairs_in(np.delete(G, v, 1)) == pairs
            assert roles[v] == ("always" if not G[:, v].any() else "sometimes" if can_be_free else "never")
            change = np.sign(inputs_for(np.delete(np.delete(G, v, 0), v, 1)) - inputs_for(G))
            assert effects[v] == {1: "indispensable", 0: "neutral", -1: "dispensable"}[change]
        expected = {}
        for u, v in np.argwhere(G).tolist():
            without = G.copy()
            without[u, v] = False
            can_be_used = pairs_in(np.delete(np.delete(G, u, 0), v, 1)) == pairs - 1
            expected[u, v] = "critical" if pairs_in(without) < pairs else "ordinary" if can_be_used else "redundant"
        assert bm.classify_edges(G) == expected


def test_an_undirected_edge_is_two_arcs():
    G = nx.star_graph(["hub", "x", "y", "z"])
    G.add_node("alone")
    assert bm.minimum_inputs(G).num_inputs == 3
    assert bm.classify_edges(G) == {arc: "ordinary" for arc in G.to_directed().edges}


def test_target_plans_pass_the_rank_test():
    rng = np.random.default_rng(5)
    for A in systems():
        targets, allowed = rng.random((2, len(A))) < 0.6
        targets[-1] = allowed[0] = True
        for among, candidates in (None, range(len(A))), (allowed, np.flatnonzero(allowed)):
            plan = bm.target_drivers(A.T, targets, allowed=among)
            wires = [(vertex, number) for number, vertex in enumerate(plan.drivers)]
            assert plan.dimension == kalman_rank(A, [(v, v) for v in candidates], targets)
            assert plan.dimension == bm.controllable_dimension(A.T, wires, targets=targets)
            assert plan.dimension == (kalman_rank(A, wires, targets) if wires else 0)
            assert plan.lower_bound <= len(wires) and set(plan.drivers) <= set(candidates)
    assert bm.target_drivers(nx.path_graph("abc"), []) == bm.TargetPlan([], 0, 0)


def test_drivers_are_preferred_ones_where_they_can_be():
    G = nx.DiGraph([("hub", "a"), ("hub", "b"), ("hub", "c")])
    assert bm.minimum_inputs(G, preferred=["a", "c"]).drivers == ["hub", "a", "c"]
    assert bm.minimum_inputs(G, preferred={"a": -1}).drivers == ["hub", "b", "c"]
    assert bm.minimum_inputs(G, preferred=np.array([0, 3, 2, 1.0])).drivers == ["hub", "a", "b"]
    with pytest.raises(ValueError, match="together"):
        bm.minimum_inputs(G, allowed=G, preferred=G)


def driver_sets(G):
    n, pairs = len(G), pairs_in(G)
    return [free for free in itertools.combinations(range(n), n - pairs) if pairs_in(np.delete(G, free, 1)) == pairs]


def test_capacities_are_shares_of_all_sets_of_drivers():
    for G in systems():
        exact = np.mean([np.isin(np.arange(len(G)), free) for free in driver_sets(G)], axis=0)
        error = abs(bm.control_capacity(G, samples=4000, seed=1) - exact)
        assert (error <= 5 * np.sqrt(exact * (1 - exact) / 4000)).all()


def test_a_seed_draws_each_set_of_drivers_as_often():
    # One of the nine sets has two matchings, and each of the others has one.
    G = np.zeros((5, 5))
    G[0, [0, 1, 2]] = G[1, [0, 1, 3, 4]] = 1
    seen = Counter(tuple(bm.minimum_inputs(G, seed=seed).drivers) for seed in range(2700))
    assert sorted(seen) == driver_sets(G)
    assert all(abs(count - 300) < 70 for count in seen.values())


def test_the_arguments_of_random_drivers():
    G = nx.star_graph(30)
    assert bm.control_capacity(G, seed=1) == bm.control_capacity(G, seed=1) != bm.control_capacity(G, seed=2)
    assert bm.control_capacity(G) != bm.control_capacity(G)
    with pytest.raises(ValueError, match="samples must be at least 1"):
        bm.control_capacity(G, samples=0)
    with pytest.raises(TypeError, match="samples must be an integer"):
        bm.control_capacity(G, samples=0.5)
    with pytest.raises(ValueError, match="preferred and seed cannot be given together"):
        bm.minimum_inputs(G, preferred=[1], seed=0)


def acyclic_network(n):
    """Each vertex has arcs from three earlier ones."""
    heads = np.repeat(np.arange(1, n), 3)
    return bm.from_edges(np.column_stack((np.random.default_rng(6).integers(heads), heads)))


def band(n):
    return sparse.diags([1.0, 1.0], [1, 2], shape=(n, n), format="csr")


@pytest.fixture
def ctrl_c_raises():
    """A shell starts its background jobs with this signal ignored, and Python leaves it so."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, previous)


@pytest.mark.usefixtures("ctrl_c_raises")
@pytest.mark.parametrize("name, call", [
    ("capacities", lambda n: bm.control_capacity(acyclic_network(n))),
    ("plan", lambda n: bm.minimum_inputs(acyclic_network(n), seed=1)),
    ("target_plan", lambda n: bm.target_drivers(band(n), [n - 2, n - 1])),
    ("dimension", lambda n: bm.controllable_dimension(band(n), [(0, 0)], targets=[n - 2, n - 1])),
])
def test_ctrl_c_ends_a_long_call(name, call, monkeypatch):
    """Each call would take a minute or more. Python would raise after it in any case, so the result tells."""
    compiled, results = getattr(bm._core, name), []

    def interrupted(*arguments):
        threading.Timer(0.05, _thread.interrupt_main).start()
        # No bytecode runs between the end of the call and the storing of its result.
        results.extend(itertools.starmap(compiled, [arguments]))

    monkeypatch.setattr(bm._core, name, interrupted)
    with pytest.raises(KeyboardInterrupt):
        call(200_000)
    assert not results
