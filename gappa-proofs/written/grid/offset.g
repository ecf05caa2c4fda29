# GridFilter.roundFraction: the absolute error of an intersection's offset along one axis.
# L is the segment's extent on that axis, and N / D the position on the segment.
@rnd = float<ieee_64,ne>;

n = rnd(N);
d = rnd(D);
offset = rnd(rnd(L) * rnd(n / d));

{ @FIX(N, 0) /\ @FIX(D, 0) /\ |D| in [1, 1b63] /\ N / D in [0, 1] /\ L in [-1b30, 1b30]
  -> offset - L * (N / D) in [-3b-22, 3b-22] }
