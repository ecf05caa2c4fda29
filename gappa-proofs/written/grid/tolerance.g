# GridFilter.roundQuotient: the tolerance and the denominator are each rounded once, and are
# multiples of a power of two so large that they cannot underflow.
@rnd = float<ieee_64,ne>;

{ @FIX(X, -49) -> rnd(X) -/ X in [-1b-53, 1b-53] }
