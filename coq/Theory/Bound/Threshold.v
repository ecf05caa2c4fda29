(** The threshold delta * m * n * ... is computed in doubles too. A delta slightly above Gappa's
    makes up for those roundings, and a floor under the magnitudes keeps it from underflowing. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core.
From Plumbline Require Export Bound.FloatExpr.
Import ListNotations.
Local Open Scope R_scope.

(** A filter's DELTA, and the exponent of its FLOOR. *)
Record constants := Constants { delta_mantissa : Z; delta_exponent : Z; floor : Z }.

Definition delta (k : constants) : R := dyadic (delta_mantissa k) (delta_exponent k).
Definition delta_expr (k : constants) := FConst (delta_mantissa k) (delta_exponent k).

Definition threshold_expr (k : constants) (factors : list fexpr) : fexpr :=
  fold_left (FOp Times) factors (delta_expr k).

Definition constants_suit (c : certified) (k : constants) : bool :=
  let (m, e, floor) := k in
  let degree := Z.of_nat (degree (poly c)) in
  representable m e && dyadic_leb m e 1 0 &&
  dyadic_leb (error_mantissa c) (error_exponent c) (m * (2 ^ 30 - 1)) (e - 30) &&
  dyadic_leb 1 (-1022 - floor * degree) m e &&
  ((0 <? m) && (-511 <=? floor) && (floor <=? 0) && (-1022 <=? floor * degree) &&
    (degree <=? 1024))%Z.

(** 2^-40: what the threshold may lose to each factor. *)
Local Notation loss := (/ 1099511627776).

Section Threshold.
Variables (c : certified) (k : constants) (xs : list double).
Hypothesis suits : constants_suit c k = true.

Let d := degree (poly c).

Lemma constants_facts :
  (finite (value_of xs (delta_expr k)) /\ real (value_of xs (delta_expr k)) = delta k /\
   unsigned (value_of xs (delta_expr k))) /\
  pow2 (-1022 - floor k * Z.of_nat d) <= delta k <= 1 /\
  dyadic (error_mantissa c) (error_exponent c) <= delta k * (1 - 1024 * loss) /\
  (-511 <= floor k <= 0 /\ -1022 <= floor k * Z.of_nat d /\ Z.of_nat d <= 1024)%Z.
Proof.
  revert suits. unfold constants_suit, delta, unsigned. destruct k as [m e f]. fold d.
  cbn [value_of delta_expr delta_mantissa delta_exponent floor].
  rewrite !andb_true_iff, !Z.leb_le, Z.ltb_lt.
  intros ((((Hdelta%nearest_double_exact & Hone%dyadic_leb_correct) & Hwide%dyadic_leb_correct)
           & Hnormal%dyadic_leb_correct) & Hranges).
  rewrite dyadic_1 in Hone, Hnormal. rewrite (proj2 (Z.ltb_ge m 0)) in Hdelta by lia.
  repeat split; try tauto. eapply Rle_trans; [exact Hwide|]. unfold dyadic, Z.sub at 2.
  rewrite mult_IZR, bpow_plus. change (pow2 (- (30))) with (/ 1073741824).
  change (2 ^ 30 - 1)%Z with 1073741823%Z. lra.
Qed.

Lemma threshold_factors_finite factors : finite (value_of xs (threshold_expr k factors)) ->
  forall f, In f factors -> finite (value_of xs f).
Proof.
  unfold threshold_expr. induction factors as [|last factors IH] using rev_ind; [easy|].
  rewrite fold_left_app. intros (Fothers & Flast & _)%dmul_finite f [Hf|[<-|[]]]%in_app_or; auto.
Qed.

Variable m : nat -> R.
Hypothesis m_at_least : forall g, pow2 (floor k) <= m g.

Lemma threshold_normal s : (length s <= d)%nat -> pow2 (-1022) <= delta k * product m s.
Proof.
  intros Hs. destruct constants_facts as (_ & [Hdelta _] & _ & Hfloor).
  apply Rle_trans with (pow2 (-1022 - floor k * Z.of_nat d) * pow2 (floor k * Z.of_nat (length s))).
  - rewrite <- bpow_plus. apply bpow_le. nia.
  - apply Rmult_le_compat; auto using bpow_ge_0, product_at_least.
Qed.

Let product_positive s : 0 < product m s.
Proof. eapply Rlt_le_trans; [apply bpow_gt_0 | now apply product_at_least]. Qed.

(** The factor stands for the product of the magnitudes [s], within a few roundings. *)
Definition stands_for (factor : fexpr * scale) : Prop :=
  let (f, s) := factor in
  s <> [] /\ (finite (value_of xs f) -> product m s * (1 - loss / 2) <= real (value_of xs f)).

Lemma threshold_at_least factors :
  let threshold := value_of xs (threshold_expr k (map fst factors)) in
  let s := flat_map snd factors in
  Forall stands_for factors -> (length s <= d)%nat -> finite threshold ->
  delta k * product m s * (1 - INR (length s) * loss) <= real threshold.
Proof.
  destruct constants_facts as ((_ & Hdelta & _) & _ & _ & _ & _ & Hd).
  cbv zeta. unfold threshold_expr. induction factors as [|[f t] factors IH] using rev_ind.
  - intros _ _ _. cbn [map fold_left]. rewrite Hdelta. cbn. lra.
  - rewrite map_app, fold_left_app, flat_map_app. cbn [flat_map snd]. rewrite app_nil_r.
    set (s := flat_map snd factors) in *. cbn [map fst fold_left value_of on_doubles].
    intros [Hfactors [Ht Hf]%Forall_inv]%Forall_app Hlength (Fs & Ff%Hf & ->)%dmul_finite.
    assert (Hnormal := threshold_normal _ Hlength). rewrite product_app, app_length, plus_INR in *.
    specialize (IH Hfactors ltac:(lia) Fs).
    assert (Hcount : 0 <= INR (length s) <= 1024)
      by (rewrite INR_IZR_INZ; split; apply IZR_le; lia).
    assert (Hone : 1 <= INR (length t)) by (apply (le_INR 1); destruct t; cbn; (easy || lia)).
    assert (Hp := threshold_normal s ltac:(lia)). assert (Hq := product_positive t).
    assert (Hpositive := bpow_gt_0 radix2 (-1022)). rewrite <- Rmult_assoc in *.
    set (p := delta k * product m s) in *. set (q := product m t) in *.
    set (n := INR (length s)) in *.
    set (low := p * (1 - n * loss) * (q * (1 - loss / 2))).
    assert (Hlow : low = p * q * ((1 - n * loss) * (1 - loss / 2))) by (unfold low; ring).
    apply Rle_trans with (rnd low); [|apply rnd_le, Rmult_le_compat; (assumption || nra)].
    assert (Herror : Rabs (rnd low - low) <= roundoff * (p * q))
      by (apply rnd_error; [apply Rabs_le|]; nra).
    apply Rabs_le_inv in Herror. nra.
Qed.

Lemma threshold_at_most (factor : nat -> fexpr) ceiling s :
  let threshold := value_of xs (threshold_expr k (map factor s)) in
  (forall g, finite (value_of xs (factor g)) /\ real (value_of xs (factor g)) = m g) ->
  (forall g, m g <= pow2 ceiling) -> (0 <= ceiling /\ ceiling * Z.of_nat d <= 1022)%Z ->
  (length s <= d)%nat ->
  finite threshold /\ 0 <= real threshold <= delta k * product m s * (1 + INR (length s) * loss).
Proof.
  destruct constants_facts as ((Fdelta & Hdelta & _) & [Hlow Hone] & _ & _ & _ & Hd).
  assert (Hdelta_positive := bpow_gt_0 radix2 (-1022 - floor k * Z.of_nat d)).
  assert (Hm : forall g, 0 <= m g)
    by (intros g; generalize (m_at_least g), (bpow_gt_0 radix2 (floor k)); lra).
  cbv zeta. intros Hfactor Hceiling Hrange. unfold threshold_expr.
  induction s as [|g s IH] using rev_ind; intros Hlength.
  - cbn [map fold_left]. rewrite Hdelta. split; [exact Fdelta | cbn; lra].
  - assert (Hnormal := threshold_normal _ Hlength). assert (Hpositive := bpow_gt_0 radix2 (-1022)).
    assert (Hlarge : 4 * (delta k * product m (s ++ [g])) <= pow2 1024).
    { destruct (product_at_most m ceiling (s ++ [g])) as [Hnonnegative Hproduct]; [auto|].
      assert (Hpower := bpow_le radix2 (ceiling * Z.of_nat (length (s ++ [g]))) 1022 ltac:(nia)).
      change 1024%Z with (2 + 1022)%Z. rewrite bpow_plus. change (pow2 2) with 4. nra. }
    rewrite map_app, fold_left_app, product_app, app_length, plus_INR in *.
    cbn [map fold_left value_of length INR product fold_right] in *. fold (product m s) in *.
    destruct IH as [Fs Hs]; [lia|]. destruct (Hfactor g) as [Fg Hg]. specialize (Hm g).
    assert (Hcount : 0 <= INR (length s) <= 1024)
      by (rewrite INR_IZR_INZ; split; apply IZR_le; lia).
    set (t := value_of xs (fold_left _ _ _)) in *. set (n := INR (length s)) in *.
    set (p := delta k * (product m s * (m g * 1))) in *.
    assert (Hexact : 0 <= real t * m g <= p * (1 + n * loss)) by (unfold p; nra).
    assert (Herror : Rabs (rnd (real t * m g) - real t * m g) <= roundoff * (2 * p))
      by (apply rnd_error; [apply Rabs_le|]; nra).
    apply Rabs_le_inv in Herror. assert (Hrounded := rnd_nonnegative _ (proj1 Hexact)).
    assert (Hfinite : finite (on_doubles Times t (value_of xs (factor g)))).
    { apply operation_in_range; try assumption. cbn [on_reals]. rewrite Hg, Rabs_pos_eq; nra. }
    split; [exact Hfinite|]. apply operation_finite in Hfinite as (_ & _ & ->).
    cbn [on_reals]. rewrite Hg. nra.
Qed.

Let det := value_of xs (poly_expr (poly c)).

(** The error bound of every filter: |computed - exact| is at most the computed threshold. *)
Theorem error_at_most_threshold factors :
  let threshold := value_of xs (threshold_expr k (map fst factors)) in
  (forall d s, In (d, s) (leaves (poly c)) -> Rabs (real (leaf xs d)) <= product m s) ->
  Forall stands_for factors -> length (flat_map snd factors) = d ->
  product m (flat_map snd factors) = product m (scale_of (poly c)) ->
  finite det -> finite threshold ->
  Rabs (real det - determinant (poly c) xs) <= delta k * product m (scale_of (poly c)) /\
  Rabs (real det - determinant (poly c) xs) <= real threshold.
Proof.
  intros threshold Hleaves Hfactors Hlength Hproduct [Fleaves Hdet]%poly_finite Fthreshold.
  destruct constants_facts as (_ & _ & Hwide & Hfloor & Hnormal & Hd).
  assert (Herror : Rabs (real det - determinant (poly c) xs) <=
                   dyadic (error_mantissa c) (error_exponent c) * product m (scale_of (poly c))).
  { unfold det. rewrite Hdet.
    apply (homogeneity _ m (floor k)); try tauto;
      [apply error_certificate | apply poly_homogeneous|].
    intros e s Hin. destruct (leaf_finite xs e) as [_ <-]; [|now apply Hleaves].
    apply Fleaves, (in_map fst _ _ Hin). }
  assert (Hlower := threshold_at_least factors Hfactors ltac:(lia) Fthreshold).
  fold threshold in Hlower. rewrite Hlength, Hproduct in Hlower.
  assert (Hcount : INR d <= 1024) by (rewrite INR_IZR_INZ; now apply IZR_le).
  generalize (product_positive (scale_of (poly c))),
    (threshold_normal (scale_of (poly c)) (le_n _)),
    (bpow_gt_0 radix2 (-1022)).
  split; nra.
Qed.
End Threshold.
