# GridQuickFilter.round: the quotient n / D of two computed integers, with 14 bits after the point.
# The constant is 3 * 2^51, one half and two last bits. It keeps the sum between 2^52 and 2^53.
@rnd = float<ieee_64,ne>;

scale = 16384 / D;
scaled = rnd(n * rnd(scale));
shifted = rnd(scaled + 6755399441063938);

{ |D| in [1, 1b53] /\ n * scale in [-1b50, 1b50]
  -> shifted - (n * scale + 6755399441063938) in [-1, 1] }
