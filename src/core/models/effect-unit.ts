/** How an outcome measured in a pilot becomes an effect. */
export interface EffectScale {
  /** Outcomes are first turned into (y^power - 1) / power: 1 leaves them, 0 takes their log. */
  power: number;
  /** -1 where a lower outcome is better. */
  sign: 1 | -1;
  /** The difference is divided by the size of the control arm's mean. */
  relative?: boolean;
}

export interface EffectUnit extends EffectScale {
  /** Models with the same wording measure the same effect. */
  wording: string;
}

export const LOG_SERVICE_TIME: EffectUnit = {
  wording: "fall in log service time",
  power: 0,
  sign: -1,
};

export const SHARE_OF_SALES: EffectUnit = {
  wording: "shares of sales",
  power: 1,
  sign: 1,
  relative: true,
};

export const SHARE_OF_UNITS: EffectUnit = {
  ...SHARE_OF_SALES,
  wording: "shares of units sold, at the tested price",
};

export function demandUnit(shape: number): EffectUnit {
  const curved = `units of (demand^${shape} - 1)/${shape}`;
  const wording = shape === 1 ? "units of demand" : shape === 0 ? "log demand" : curved;
  return { wording, power: shape, sign: 1 };
}
