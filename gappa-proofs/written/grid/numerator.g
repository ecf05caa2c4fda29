# The numerator of a circumcenter: three products of integers, the last of them zero in the plane.
# M is any bound on the products and their partial sums, such as the sum of their absolute values.
@rnd = float<ieee_64,ne>;

T1 = A1 * B1;
T2 = A2 * B2;
T3 = A3 * B3;
S = T1 + T2;
N = S + T3;

t1 = rnd(rnd(A1) * rnd(B1));
t2 = rnd(rnd(A2) * rnd(B2));
t3 = rnd(rnd(A3) * rnd(B3));
s = rnd(t1 + t2);
n = rnd(s + t3);

{ @FIX(A1, 0) /\ @FIX(B1, 0) /\ @FIX(A2, 0) /\ @FIX(B2, 0) /\ @FIX(A3, 0) /\ @FIX(B3, 0) /\ M <> 0
  /\ T1 / M in [-1, 1] /\ T2 / M in [-1, 1] /\ T3 / M in [-1, 1]
  /\ S / M in [-1, 1] /\ N / M in [-1, 1]
  -> (n - N) / M in [-23b-54, 23b-54] }

# A sum's error is that of its own rounding plus those of its terms.
(s - S) / M -> (s - (t1 + t2)) / M + (t1 - T1) / M + (t2 - T2) / M { M <> 0 };
(n - N) / M -> (n - (s + t3)) / M + (s - S) / M + (t3 - T3) / M { M <> 0 };
(t1 + t2) / M -> S / M + (t1 - T1) / M + (t2 - T2) / M { M <> 0 };
(s + t3) / M -> N / M + (s - S) / M + (t3 - T3) / M { M <> 0 };
