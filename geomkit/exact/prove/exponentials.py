"""Zero tests for polynomials in sines and cosines, by writing them as sums of exponentials."""

import math
from collections import defaultdict
from collections.abc import Mapping

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from geomkit.exact.prove.angles import HALF_TURN, Form
from geomkit.exact.prove.budget import Budget
from geomkit.exact.prove.polynomial import coefficients, times


def vanishes(polynomial: fmpq_mpoly, cosines: Mapping[int, Form], budget: Budget) -> bool:
    """Whether it is zero when the variables in `cosines` are those angles' cosines, whatever the rest are.

    All base angles but π count as independent, which can only lose a proof.
    """
    bases = sorted({base for form in cosines.values() for base in form} - {HALF_TURN})
    steps = [math.lcm(*(int(form[base].q) for form in cosines.values() if base in form)) for base in bases]
    half_turn = math.lcm(*(int(form[HALF_TURN].q) for form in cosines.values() if HALF_TURN in form))
    bases.insert(0, HALF_TURN)
    steps.insert(0, half_turn)

    # Variable `width + k` is exp(i · bases[k] / steps[k]). A common factor keeps every exponent positive.
    width = polynomial.context().nvars()
    ring = fmpq_mpoly_ctx.get(("x", width + len(bases)), "lex")
    polynomial = polynomial.project_to_context(ring)
    for index, form in cosines.items():
        exponents = [int((form.get(base, fmpq(0)) * step).p) for base, step in zip(bases, steps, strict=True)]
        above = ring.term(exp_vec=(0,) * width + tuple(max(power, 0) for power in exponents))
        below = ring.term(exp_vec=(0,) * width + tuple(max(-power, 0) for power in exponents))
        numerator, denominator = above * above + below * below, 2 * above * below
        *lower, total = coefficients(polynomial, index, budget)
        scale = denominator
        for coefficient in reversed(lower):
            total = times(total, numerator, budget) + coefficient * scale
            scale *= denominator
        polynomial = total

    budget.spend(5 * len(polynomial))
    sums: defaultdict[tuple[int, ...], list[tuple[int, fmpq]]] = defaultdict(list)
    for monomial, factor in polynomial.terms():
        sums[monomial[:width] + monomial[width + 1 :]].append((int(monomial[width]), factor))
    return all(_roots_of_unity_cancel(terms, 2 * half_turn, budget) for terms in sums.values())


def _roots_of_unity_cancel(terms: list[tuple[int, fmpq]], order: int, budget: Budget) -> bool:
    """Whether Σ c·ζᵏ = 0 over the terms (k, c), where ζ is a primitive root of unity of this order."""
    pending = [(terms, order)]
    while pending:
        terms, order = pending.pop()
        budget.spend(5 + len(terms))
        collected: defaultdict[int, fmpq] = defaultdict(fmpq)
        for exponent, factor in terms:
            collected[exponent % order] += factor
        terms = [term for term in collected.items() if term[1]]
        if not terms:
            continue
        # With m terms, a prime above m can't help them cancel.
        prime = next((p for p in range(2, len(terms) + 1) if order % p == 0), None)
        if prime is None:
            return False
        order //= prime
        classes: list[list[tuple[int, fmpq]]] = [[] for _ in range(prime)]
        if order % prime == 0:  # 1, ζ, …, ζᵖ⁻¹ are independent over the smaller field
            for exponent, factor in terms:
                classes[exponent % prime].append((exponent // prime, factor))
            pending.extend((residue, order) for residue in classes)
        else:  # the p-th roots of unity have one relation there: their sum is zero
            for exponent, factor in terms:
                classes[exponent % prime].append((exponent, factor))
            first = [(exponent, -factor) for exponent, factor in min(classes, key=len)]
            pending.extend((residue + first, order) for residue in classes)
    return True
