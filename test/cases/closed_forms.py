"""The two shifts at 60 digits, for inputs so extreme that quadrature in doubles would lose them."""
from mpmath import erfinv, exp, log, mp, mpf, ncdf, npdf, sqrt

mp.dps = 60


def inventory(margin, under, over, _mean, sd):
    margin, under, over, sd = map(mpf, (margin, under, over, sd))
    z = sqrt(2) * erfinv(2 * under / (under + over) - 1)

    def mismatch(op, variance):
        """The expected cost of shortage and leftovers, when the effect is unsure by this variance."""
        spread = sqrt(sd**2 + variance)
        k = (sd * z + op) / spread
        return spread * ((under + over) * (npdf(k) + k * ncdf(k)) - under * k)

    return (lambda op, variance: (mismatch(0, 0) - mismatch(op, variance)) / margin,
            lambda variance: z * (sqrt(sd**2 + variance) - sd))


def capacity(_revenue, _capacity_cost, _service_time):
    return (lambda op, variance: log(2 * exp(op + variance / 2) - exp(2 * op)) / 2,
            lambda variance: variance / 2)


def rollout_shift(model, _prior_mean, prior_sd, std_error):
    return float(model[0](0, _variance(prior_sd, std_error)))


def dual(model, _prior_mean, prior_sd, std_error):
    variance = _variance(prior_sd, std_error)
    op = model[1](variance)
    return [[float(model[0](op, variance)), float(op)]]


def _variance(prior_sd, std_error):
    return 1 / (mpf(prior_sd) ** -2 + mpf(std_error) ** -2)


FUNCTIONS = dict(INVENTORY=inventory, CAPACITY=capacity, ROLLOUT_SHIFT=rollout_shift, DUAL=dual)
