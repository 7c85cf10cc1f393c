"""The estimates, from SciPy and with every matrix of the regression written out."""
import numpy as np
from scipy import stats

from cells import Stated, each, flat


def _fields(field, estimate, std_error, df, **more):
    half = stats.t.ppf(0.975, df) * std_error
    fields = dict(more, estimate=estimate, std_error=std_error, df=df, lower=estimate - half, upper=estimate + half,
                  p_value=2 * stats.t.sf(abs(estimate / std_error), df),
                  effective_std_error=std_error * stats.t.ppf(0.95, df) / stats.norm.ppf(0.95))
    return each(field, fields.__getitem__)


def from_summary(mean_1, sd_1, n_1, mean_0, sd_0, n_0, field, scale=None):
    """Welch's method. A pricing model as the scale is its shape."""
    if scale is None:
        estimate, slopes = mean_1 - mean_0, (1, 1)
    elif scale == "log":
        estimate, slopes = np.log(mean_1 / mean_0), (1 / mean_1, 1 / mean_0)
    elif scale == "relative":
        estimate, slopes = mean_1 / mean_0 - 1, (1 / mean_0, mean_1 / mean_0**2)
    else:
        estimate, slopes = (mean_1**scale - mean_0**scale) / scale, (mean_1 ** (scale - 1), mean_0 ** (scale - 1))
    one, zero = (slopes[0] * sd_1) ** 2 / n_1, (slopes[1] * sd_0) ** 2 / n_0
    return _fields(field, estimate, np.sqrt(one + zero), (one + zero) ** 2 / (one**2 / (n_1 - 1) + zero**2 / (n_0 - 1)))


def from_counts(hits_1, n_1, hits_0, n_0, field, scale=None):
    arm = lambda hits, n: (hits / n, np.sqrt(hits * (n - hits) / n / (n - 1)), n)
    return from_summary(*arm(hits_1, n_1), *arm(hits_0, n_0), field, scale)


def estimate(treated, control, field, scale=None, paired=False):
    if not paired:
        arm = lambda cells: (np.mean(flat(cells)), np.std(flat(cells), ddof=1), len(flat(cells)))
        return from_summary(*arm(treated), *arm(control), field, scale)
    one, zero = np.array([pair for pair in zip(flat(treated), flat(control)) if str not in map(type, pair)]).T
    if scale == "relative":
        ratio = one.mean() / zero.mean()
        return _fields(field, ratio - 1, stats.sem(one - ratio * zero) / zero.mean(), len(one) - 1)
    differences = {None: one - zero, "reduction": zero - one}[scale]
    return _fields(field, differences.mean(), stats.sem(differences), len(one) - 1)


def _regress(y, group, before, blocks):
    """The group's coefficient, with HC2's standard error and Bell and McCaffrey's degrees of freedom."""
    x = np.column_stack([group] + [blocks == block for block in set(blocks)]).astype(float)
    if before is not None and np.linalg.matrix_rank(np.column_stack([x, before])) > x.shape[1]:
        x = np.column_stack([x, before])
    solver = np.linalg.pinv(x)
    maker = np.eye(len(y)) - x @ solver
    residuals = maker @ (y - y.mean())
    weights = solver[0] ** 2 / np.diag(maker)
    g = maker @ np.diag(weights) @ maker
    return (solver[0] @ (y - y.mean()), np.sqrt(weights @ residuals**2), np.trace(g) ** 2 / np.trace(g @ g),
            np.sqrt(residuals @ residuals / np.trace(maker)))


def by_group(outcomes, groups, field, treated_label=None, _control_label=None, unit_ids=None, before=None, scale=None, blocks=None):
    if treated_label or unit_ids:
        raise Stated
    y, group = np.array(flat(outcomes), float), np.array(flat(groups))
    block = np.array(flat(blocks)) if blocks else np.zeros(len(y))
    kept = np.array([len(set(group[block == own])) == 2 for own in block])
    y, group, block = y[kept], group[kept], block[kept]
    earlier = np.array(flat(before), float)[kept] if before else None
    effect, std_error, df, noise_sd = _regress(y, group, earlier, block)
    if scale:
        effect, std_error, df, _ = _regress(np.log(y), group, np.log(earlier) if before else None, block)
    if scale == "relative":
        effect, std_error = np.expm1(effect), np.exp(effect) * std_error
    return _fields(field, effect, std_error, df, noise_sd=noise_sd)


FUNCTIONS = dict(ESTIMATE=estimate, ESTIMATE_BY_GROUP=by_group, ESTIMATE_FROM_SUMMARY=from_summary,
                 ESTIMATE_FROM_COUNTS=from_counts, PRICING=lambda _base, _slope, shape: shape)
