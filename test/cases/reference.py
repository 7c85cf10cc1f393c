"""Reference PATRO: the paper's integrals by brute-force quadrature, with no closed forms.

Slow on purpose. It shares nothing with the product, so agreement between the two means something.
"""
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import optimize, special, stats

_X, _W = np.polynomial.legendre.leggauss(16)
cdf = special.ndtr


def pdf(x):
    return np.exp(-0.5 * x * x) / np.sqrt(2 * np.pi)


def nodes(lo, hi, panels):
    edges = np.linspace(lo, hi, panels + 1)
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (_X + 1)).ravel(), (half * _W).ravel()


def root(f, centre, step):
    """The root of an increasing f that is nearest to centre."""
    lo = hi = centre
    for _ in range(80):
        if f(lo) > 0:
            hi, lo = lo, lo - step
        elif f(hi) <= 0:
            lo, hi = hi, hi + step
        else:
            return optimize.brentq(f, lo, hi, xtol=1e-15, rtol=1e-15)
        step *= 1.3
    raise ValueError("no root")


@dataclass(eq=False)
class Model:
    payoff: Callable  # (planned, true) -> whole-firm gain over the status quo, net of the rollout cost
    action: Callable = None
    planning_matters: bool = True
    members: list = None
    today: float = None  # where today's action is not the best one for an effect of 0


def inventory(margin, under, over, mean, sd, units=1, cost=0):
    z = special.ndtri(under / (under + over))
    order = lambda t: mean + t + sd * z

    def profit(q, tau):
        k = (q - mean - tau) / sd
        left_over = sd * (pdf(k) + k * cdf(k))
        short = sd * (pdf(k) - k * cdf(-k))
        return margin * (mean + tau) - over * left_over - under * short

    return Model(lambda t, tau: units * (profit(order(t), tau) - profit(order(0), 0)) - cost, order)


def log_inventory(margin, under, over, mean, sd, units=1, cost=0):
    """The effect multiplies demand, and so its spread too."""
    safe = mean + sd * special.ndtri(under / (under + over))
    order = lambda t: np.exp(t) * safe

    def profit(q, tau):
        spread = sd * np.exp(tau)
        k = (q - mean * np.exp(tau)) / spread
        return margin * mean * np.exp(tau) - spread * (over * (pdf(k) + k * cdf(k)) + under * (pdf(k) - k * cdf(-k)))

    return Model(lambda t, tau: units * (profit(order(t), tau) - profit(order(0), 0)) - cost, order)


def sales_lift(sales, margin, units=1, cost=0):
    return Model(lambda t, tau: units * sales * margin * tau - cost + 0 * t, None, False)


def capacity(revenue, capacity_cost, service_time, units=1, cost=0):
    rate = lambda tau: np.exp(tau) / service_time
    servers = lambda t: revenue * rate(t) / (2 * capacity_cost)
    profit = lambda m, tau: revenue * m * rate(tau) - capacity_cost * m * m
    return Model(lambda t, tau: units * (profit(servers(t), tau) - profit(servers(0), 0)) - cost, servers)


def lost_share(servers, arrivals, service_time, patience):
    """Erlang A, from SciPy's regularised gamma functions."""
    load, x, y = arrivals * service_time, servers * patience / service_time, arrivals * patience
    with np.errstate(over="ignore"):
        none_waits = np.exp(x * np.log(y) - y - special.gammaln(x + 1) - np.log(special.gammainc(x, y)))
        some_idle = np.exp(load - servers * np.log(load) + special.gammaln(servers + 1)) * special.gammaincc(servers + 1, load) - 1
    return (1 - servers / load * (1 - none_waits)) / (1 + some_idle * none_waits)


def staffing(arrivals, service_time, patience, wage, servers, units=1, cost=0):
    """Derivatives are by differences, and the best roster by bisection."""
    lost = lambda n, tau: arrivals * lost_share(n, arrivals, service_time * np.exp(-tau), patience)
    fall = lambda n, tau, share: lost(n * (1 - share), tau) - lost(n * (1 + share), tau)
    saved = lambda n, tau: (8 * fall(n, tau, 1e-3) - fall(n, tau, 2e-3)) / (12e-3 * n)
    worth = wage / saved(servers, 0.0)

    def best(t):
        t = np.asarray(t, float)
        low, high = np.full(t.shape, 1e-3), 2 * servers * np.exp(-t) + 5
        for _ in range(50):
            middle = (low + high) / 2
            more = worth * saved(middle, t) > wage
            low, high = np.where(more, middle, low), np.where(more, high, middle)
        return (low + high) / 2

    profit = lambda n, tau: -worth * lost(n, tau) - wage * n
    return Model(lambda t, tau: units * (profit(best(t), tau) - profit(servers, 0.0)) - cost, best)


def price_test(price, test_price, unit_cost, volume, units=1, cost=0, periods=1, choices="any"):
    """Demand is straight between the two prices, and the best price is found by trying them."""
    profit = lambda share, tau: (price + share * (test_price - price) - unit_cost) * volume * (1 + tau * share)
    shares = np.linspace(0, 1, 200_001) if choices == "any" else np.ones(1)
    best = np.vectorize(lambda t: shares[profit(shares, t).argmax()])
    return Model(lambda t, tau: units * periods * (profit(best(t), tau) - profit(0, 0)) - cost,
                 lambda t: price + best(t) * (test_price - price), today=price)


def _partial_moment(u, s, k):
    """E[max(u + s Z, 0)^k] for a whole k >= 1."""
    if s == 0:
        return np.maximum(u, 0) ** k
    before, now = cdf(u / s), u * cdf(u / s) + s * pdf(u / s)
    for j in range(2, k + 1):
        before, now = now, u * now + (j - 1) * s * s * before
    return now


def pricing(base, slope, shape, noise=0, unit_cost=0, units=1, cost=0):
    a = np.log(base) if shape == 0 else (base**shape - 1) / shape
    if shape == 0:
        demand = lambda y: np.exp(y + noise**2 / 2)
        price = lambda t: unit_cost + 1 / slope + 0 * t
    elif shape == 1:
        demand = lambda y: 1 + y
        price = lambda t: (1 + a + t + slope * unit_cost) / (2 * slope)
    else:
        k = round(1 / shape)
        assert abs(k * shape - 1) < 1e-12
        moment = lambda y, j: _partial_moment(1 + shape * y, shape * noise, j)
        demand = lambda y: moment(y, k)

        def price(t):
            t = np.asarray(t, float)
            lo = np.full(t.shape, float(unit_cost))
            hi = lo + (np.abs(1 / shape + a + t - slope * unit_cost) * 0.9 + 3 * noise) / slope
            for _ in range(60):
                mid = (lo + hi) / 2
                y = a + t - slope * mid
                rising = moment(y, k) > slope * (mid - unit_cost) * moment(y, k - 1)
                lo, hi = np.where(rising, mid, lo), np.where(rising, hi, mid)
            return (lo + hi) / 2

    profit = lambda p, tau: (p - unit_cost) * demand(a + tau - slope * p)
    today = profit(price(0.0), 0)
    return Model(lambda t, tau: units * (profit(price(t), tau) - today) - cost, price, shape != 0)


def _stock():
    """Bought at 2 and sold at 5, to a lognormal demand of mean 100 exp(effect)."""
    spread = 0.25

    def profit(q, tau):
        k = (np.log(q / 100) - tau + spread**2 / 2) / spread
        return 5 * (100 * np.exp(tau) * cdf(k - spread) + q * cdf(-k)) - 2 * q

    return profit, lambda t: 100 * np.exp(t + spread * special.ndtri(3 / 5) - spread**2 / 2)


def _adverts():
    """Spending with diminishing returns."""
    response = lambda tau: 20 * (1 + tau) * (2 + tau)
    return lambda x, tau: response(tau) * np.log1p(x / 10) - x, lambda t: np.maximum(response(t) - 10, 0)


SAMPLED = [_adverts(), _stock()]  # what tables.json samples: each a profit, and the best choice for an effect


def sampled(profit, best, units=1, cost=0):
    return Model(lambda t, tau: units * (profit(best(t), tau) - profit(best(0), 0)) - cost, best)


def chain(members, cost=0):
    return Model(lambda t, tau: sum(m.payoff(t, tau) for m in members) - cost, members=members)


class Problem:
    def __init__(self, model, prior_mean, prior_sd, std_error, reach=9.0):
        self.model, self.m0, self.s0, self.se, self.reach = model, prior_mean, prior_sd, std_error, reach
        self.weight = prior_sd**2 / (prior_sd**2 + std_error**2)
        self.sd = std_error * np.sqrt(self.weight)
        self.sm = prior_sd * np.sqrt(self.weight)
        self.z, w = nodes(-reach, reach + 2 * min(self.sd, 2), 40)
        self.zw = w * pdf(self.z)
        self.break_even = root(lambda x: model.payoff(x, x), 0.0, prior_sd / 4)
        if abs(self.break_even) < 1e-13 * prior_sd:
            self.break_even = 0.0

    def value(self, m, planned):
        m, planned = np.asarray(m, float), np.asarray(planned, float)
        return self.model.payoff(planned[..., None], m[..., None] + self.sd * self.z) @ self.zw

    def slope(self, m, planned):
        h = self.sd * 0.01
        d = lambda j: self.value(m, planned + j * h) - self.value(m, planned - j * h)
        return (45 * d(1) - 9 * d(2) + d(3)) / (60 * h)

    def _span(self, sd, lo=-np.inf, hi=np.inf, panels=24):
        """Nodes and weights of N(m0, sd^2) between lo and hi."""
        left = min(self.m0, hi) - self.reach * sd
        right = max(self.m0, lo) + (self.reach + 2 * min(sd, 2.5)) * sd
        x, w = nodes(max(lo, left), min(hi, right), panels)
        return x, w * pdf((x - self.m0) / sd) / sd

    def rollout_shift(self, op=0.0):
        return self.break_even - root(lambda m: self.value(m, m + op), self.break_even, self.sd / 4)

    def op_shift(self, rollout=0.0):
        if not self.model.planning_matters:
            return 0.0
        m, w = self._span(self.sm, lo=self.break_even - rollout)
        shift = root(lambda o: -self.slope(m, m + o) @ w, 0.0, self.sd / 4)
        return shift if abs(shift) > 1e-9 * self.sd else 0.0  # below the noise of the finite difference

    def dual(self):
        r = 0.0
        for _ in range(50):
            o = self.op_shift(r)
            r, before = self.rollout_shift(o), r
            if abs(r - before) < 1e-11 * self.sd:
                return r, o
        raise ValueError("no convergence")

    def bayes_plan(self, m):
        m = np.asarray(m, float)
        if not self.model.planning_matters:
            return m
        lo, hi = m - 3 * self.sd, m + 3 * self.sd
        for _ in range(36):
            mid = (lo + hi) / 2
            h = self.sd * 1e-4
            rising = self.value(m, mid + h) > self.value(m, mid - h)
            lo, hi = np.where(rising, mid, lo), np.where(rising, hi, mid)
        return (lo + hi) / 2

    def regret_of(self, threshold, plan, extra=lambda m, tau: 0):
        """Equation 28, term by term, for 'roll out when the posterior mean exceeds threshold'."""
        pay, even = self.model.payoff, self.break_even
        good, good_w = self._span(self.s0, lo=even, panels=60)
        bad, bad_w = self._span(self.s0, hi=even, panels=60)
        given_sd = self.weight * self.se
        given_mean = lambda tau: self.m0 + self.weight * (tau - self.m0)
        type_2 = (pay(good, good) * cdf((threshold - given_mean(good)) / given_sd)) @ good_w
        m, m_w = self._span(self.sm, lo=threshold, panels=60)
        planned = plan(m)[:, None]
        joint = lambda tau: pdf((tau - m[:, None]) / self.sd) / self.sd
        plain = lambda tau, w: w / (pdf((tau - self.m0) / self.s0) / self.s0)
        type_1 = m_w @ (-(pay(planned, bad) + extra(m[:, None], bad)) * joint(bad)) @ plain(bad, bad_w)
        operational = m_w @ ((pay(good, good) - pay(planned, good) - extra(m[:, None], good)) * joint(good)) @ plain(good, good_w)
        total = type_1 + type_2 + operational
        return dict(regret=total, type_1=type_1, type_2=type_2, operational=operational,
                    expected_gain=pay(good, good) @ good_w - total,
                    rollout_chance=cdf((self.m0 - threshold) / self.sm))

    def regret(self, rollout, op):
        return self.regret_of(self.break_even - rollout, lambda m: m + op)

    def bayes(self):
        if not self.model.members:
            start = root(lambda m: self.value(m, self.bayes_plan(m)), self.break_even, self.sd / 4)
            return self.regret_of(start, self.bayes_plan)
        own = [Problem(member, self.m0, self.s0, self.se, self.reach) for member in self.model.members]
        # What the members gain by each taking its own best plan instead of the posterior mean.
        extra = lambda m, tau: sum(p.model.payoff(p.bayes_plan(m), tau) - p.model.payoff(m, tau) for p in own)
        start = root(lambda m: self.value(m, m) + extra(m, m + self.sd * self.z) @ self.zw, self.break_even, self.sd / 4)
        return self.regret_of(start, lambda m: m, extra)

    def rules(self, alpha=0.05):
        raw = lambda m: self.m0 + (m - self.m0) / self.weight
        bar = max(special.ndtri(1 - alpha / 2) * self.se, self.break_even)
        table = dict(significance=self.regret_of(self.m0 + self.weight * (bar - self.m0), raw),
                     plug_in=self.regret(0, 0), rollout_only=self.regret(self.rollout_shift(), 0),
                     op_only=self.regret(0, self.op_shift()), patro=self.regret(*self.dual()),
                     bayes=self.bayes())
        for row in table.values():
            row["improvement"] = 1 - row["regret"] / table["plug_in"]["regret"]
        return table

    def decide(self, estimate):
        m = self.m0 + self.weight * (estimate - self.m0)
        r, o = self.dual()
        go = bool(m + r > self.break_even)
        out = dict(roll_out=go, posterior_mean=m, posterior_sd=self.sd, break_even=self.break_even,
                   rollout_effect=m + r, planning_effect=m + o, expected_gain=float(self.value(m, m + o)),
                   chance_above_break_even=cdf((m - self.break_even) / self.sd),
                   required_estimate=self.m0 + (self.break_even - r - self.m0) / self.weight)
        if self.model.action:
            out |= dict(action=float(self.model.action(m + o if go else 0.0)),
                        current_action=float(self.model.action(0.0)))
        return out

    def risk(self, estimate):
        """The spread of the realised gain at PATRO's plan, from a dense grid of equally likely effects."""
        d = self.decide(estimate)
        n = 2_000_000
        gains = self.model.payoff(np.asarray(d["planning_effect"]), d["posterior_mean"] + self.sd * special.ndtri((np.arange(n) + 0.5) / n))
        tau, w = nodes(self.break_even, max(self.break_even, d["posterior_mean"]) + 12 * self.sd, 60)
        knowing = self.model.payoff(tau, tau) @ (w * pdf((tau - d["posterior_mean"]) / self.sd) / self.sd)
        low, high = np.quantile(gains, [0.05, 0.95])
        return dict(chance_of_loss=(gains < 0).mean(), gain_low=low, gain_high=high, value_of_certainty=knowing - max(d["expected_gain"], 0))

    def pilot_value(self):
        blind = Problem(self.model, self.m0, self.s0, self.s0 * 1e9, self.reach)
        without = max(0.0, float(blind.value(self.m0, blind.bayes_plan(self.m0))))
        return self.regret(*self.dual())["expected_gain"] - without

    def decide_student(self, estimate, df):
        """The Bayes decision when the standard error is itself an estimate with df degrees of freedom."""
        tau, w = nodes(self.m0 - 12 * self.s0, self.m0 + 14 * self.s0, 600)
        w = w * pdf((tau - self.m0) / self.s0) * stats.t.pdf((estimate - tau) / self.se, df)
        w /= w.sum()
        mean = tau @ w
        sd = np.sqrt((tau - mean) ** 2 @ w)
        gain = lambda t: self.model.payoff(np.asarray(t, float), tau) @ w
        h = sd * 1e-4
        planned = root(lambda t: gain(t - h) - gain(t + h), mean, sd / 4) if self.model.planning_matters else mean
        return dict(roll_out=bool(gain(planned) > 0), posterior_mean=mean, posterior_sd=sd,
                    planning_effect=planned, expected_gain=gain(planned))

    def risk_student(self, estimate, df):
        """As `risk`, from a dense grid of evenly spaced effects, each with its weight."""
        d = self.decide_student(estimate, df)
        tau = np.linspace(self.m0 - 9 * self.s0, self.m0 + 9 * self.s0, 4_000_001)
        w = pdf((tau - self.m0) / self.s0) * stats.t.pdf((estimate - tau) / self.se, df)
        w /= w.sum()
        gains = self.model.payoff(np.asarray(d["planning_effect"]), tau)
        order = np.argsort(gains)
        low, high = np.interp([0.05, 0.95], np.cumsum(w[order]) - w[order] / 2, gains[order])
        knowing = np.maximum(self.model.payoff(tau, tau), 0) @ w
        return dict(chance_of_loss=w[gains < 0].sum(), gain_low=low, gain_high=high,
                    value_of_certainty=knowing - max(d["expected_gain"], 0))


def std_error(noise_sd, n_treated, n_control):
    return float(noise_sd * np.sqrt(1 / n_treated + 1 / n_control))
