"""The worksheet's models and decisions, each answered by reference.py."""
from functools import cache

import numpy as np
from scipy import stats

import reference
from cells import Stated, each, flat
from reference import Problem, cdf, std_error

RISK = {"chance_of_loss", "gain_low", "gain_high", "value_of_certainty"}

# Many cases ask about one problem. A model is made once, so that it can be the key to the answers.
problem = cache(Problem)
solved = cache(lambda posed, method, *args: getattr(posed, method)(*args))


@cache
def _inventory(margin, under, over, mean, sd, units=1, cost=0, periods=1, effect_unit="units"):
    make = reference.log_inventory if effect_unit == "log" else reference.inventory
    return make(margin, under, over, mean, sd, units * periods, cost)


def inventory(*args):
    """Columns of inputs give a list of models, for a chain."""
    count = max(len(flat(arg)) for arg in args)
    models = tuple(_inventory(*(flat(arg)[row % len(flat(arg))] for arg in args)) for row in range(count))
    return models if count > 1 else models[0]


def payoff_table(table, units=1, cost=0, *listed):
    """A smooth table is answered from the function that it samples, which its cells must match."""
    effects, rows = np.array(table[0][1:]), table[1:]
    if listed or len(rows) < 4 or isinstance(rows[0][0], str):
        return [(row[0], np.polyfit(effects, row[1:], 1)) for row in rows], units, cost
    grid = np.array(rows)
    for profit, best in reference.SAMPLED:
        if np.allclose(profit(grid[:, :1], effects), grid[:, 1:], rtol=0, atol=1e-8):
            return _sampled(profit, best, units, cost)
    raise ValueError("no function of reference.SAMPLED gives this table")


_sampled = cache(reference.sampled)


def _decide_listed(table, prior_mean, prior_sd, error, estimate):
    """Each row is a straight line in the effect, so its expected profit is its profit at the posterior mean."""
    rows, units, cost = table
    mean = prior_mean + (estimate - prior_mean) * prior_sd**2 / (prior_sd**2 + error**2)
    best = lambda effect: max(((name, np.polyval(line, effect)) for name, line in rows), key=lambda row: row[1])
    (today, base), (chosen, profit) = best(0), best(mean)
    gain = units * (profit - base) - cost
    return dict(roll_out=bool(gain > 0), action=chosen if gain > 0 else today, current_action=today, expected_gain=gain)


def _decide_price(model, prior_mean, prior_sd, error, estimate):
    """The gain is a straight line in the effect, so the best price is that for the posterior mean."""
    mean = prior_mean + (estimate - prior_mean) * prior_sd**2 / (prior_sd**2 + error**2)
    gain = float(model.payoff(mean, mean))
    return dict(roll_out=gain > 0, action=float(model.action(mean)) if gain > 0 else model.today,
                current_action=model.today, expected_gain=gain)


def decide(model, prior_mean, prior_sd, error, estimate, field, df=None):
    if getattr(model, "today", None):
        return each(field, _decide_price(model, prior_mean, prior_sd, error, estimate).__getitem__)
    if isinstance(model, tuple):
        return each(field, _decide_listed(model, prior_mean, prior_sd, error, estimate).__getitem__)
    posed = problem(model, prior_mean, prior_sd, error)

    def pick(name):
        method = "risk" if name in RISK else "decide"
        return (solved(posed, f"{method}_student", estimate, df) if df else solved(posed, method, estimate))[name]

    return each(field, pick)


def dual(*args):
    if args[0].today:
        raise Stated
    posed = problem(*args[:4])
    rollout, op = solved(posed, "dual")
    fields = dict(rollout_quantile=cdf(rollout / posed.sd), op_quantile=cdf(op / posed.sd))
    if not args[4:]:
        return [[rollout, op]]
    if not set(flat(args[4])) <= set(fields):
        raise Stated
    return each(args[4], fields.__getitem__)


def compare(model, prior_mean, prior_sd, error, field, rule="patro"):
    rules = solved(problem(model, prior_mean, prior_sd, error), "rules")
    return each(rule, lambda name: each(field, rules[name].__getitem__))


def pilot_size(model, prior_mean, prior_sd, noise_sd, cost_per_unit, field):
    """Tries every size, until the cost alone leaves less of what certainty is worth than the best so far."""
    prefix = "effective_" if flat(field)[0].startswith("effective_") else ""
    widening = lambda n: stats.t.ppf(0.95, 1.5 * (n - 1)) / stats.norm.ppf(0.95) if prefix else 1
    value = lambda n: Problem(model, prior_mean, prior_sd, std_error(noise_sd, n, n) * widening(n)).pilot_value()
    sized = lambda n, worth: dict(units_per_arm=n, pilot_value=worth, pilot_cost=2 * n * cost_per_unit,
                                  net_value=worth - 2 * n * cost_per_unit)
    certainty, best, n = value(1e5), sized(0, 0), 2
    while sized(n, certainty)["net_value"] > best["net_value"]:
        best = max(best, sized(n, value(n)), key=lambda size: size["net_value"])
        n += 1
    return each(field, lambda name: best[name.removeprefix(prefix)])


def sales_lift(sales, margin, units=1, cost=0, periods=1):
    return reference.sales_lift(sales, margin, units * periods, cost)


FUNCTIONS = dict(
    INVENTORY=inventory, CAPACITY=cache(reference.capacity), PRICING=cache(reference.pricing),
    SALES_LIFT=cache(sales_lift), CHAIN=cache(reference.chain), PAYOFF_TABLE=payoff_table,
    STAFFING=cache(reference.staffing), PRICE_TEST=cache(reference.price_test),
    STD_ERROR=std_error, DECIDE=decide, DUAL=dual, COMPARE=compare, PILOT_SIZE=pilot_size,
    ROLLOUT_SHIFT=lambda *args: problem(*args[:4]).rollout_shift(*args[4:]),
    OP_SHIFT=lambda *args: problem(*args[:4]).op_shift(*args[4:]),
    REGRET=lambda *args: each(args[6], problem(*args[:4]).regret(*args[4:6]).__getitem__),
    ACTION=lambda model, effect: each(effect, lambda at: float(model.action(at))),
    PAYOFF=lambda model, planned, effect: each(effect, lambda at: float(model.payoff(planned, at))),
    PILOT_VALUE=lambda *args: problem(*args).pilot_value(),
)
