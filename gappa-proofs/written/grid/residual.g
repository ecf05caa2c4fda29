# GridFilter.roundQuotient: the residual of the proposed integer K, for the computed numerator n
# and the exact denominator D. M is any bound on K D and on the exact residual.
@rnd = float<ieee_64,ne>;

P = K * D;
R = n - P;

p = rnd(K * rnd(D));
r = rnd(n - p);

{ @FIX(n, 0) /\ @FIX(K, 0) /\ @FIX(D, 0) /\ M <> 0 /\ P / M in [-1, 1] /\ R / M in [-1, 1]
  -> (r - R) / M in [-7b-54, 7b-54] }

(r - R) / M -> (r - (n - p)) / M - (p - P) / M { M <> 0 };
(n - p) / M -> R / M - (p - P) / M { M <> 0 };
