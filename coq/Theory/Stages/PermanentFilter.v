(** The filter whose error bound is a multiple of the permanent, for any polynomial. Rounding is
    monotone, so a finite permanent shows that the determinant did not overflow. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.NormFilter.
Local Open Scope R_scope.

Fixpoint permanent_expr (floor : Z) (p : polynomial) : fexpr :=
  match p with
  | Leaf d _ => FOp Plus (FAbs (leaf_expr d)) (FConst 1 floor)
  | Op o a b =>
    FOp (match o with Times => Times | _ => Plus end)
      (permanent_expr floor a) (permanent_expr floor b)
  end.

Local Lemma growth_linear n : INR n <= 1000 -> 1 <= growth n <= 1 + 1.0001 * INR n * roundoff.
Proof.
  induction n as [|n IH]; [cbn; lra|]. rewrite S_INR. intros Hsmall.
  change (growth (S n)) with ((1 + roundoff) * growth n). specialize (IH ltac:(lra)). lra.
Qed.

Section Bound.
Variables (xs : list double) (floor : Z).
Hypothesis floor_range : (-900 <= floor <= 0)%Z.
Local Notation val := (value_of xs).
Local Notation size p := (val (permanent_expr floor p)).
Local Notation least p := (pow2 (floor * Z.of_nat (factors p))).

Lemma permanent_unsigned p : unsigned (size p).
Proof.
  induction p as [|[] a IHa b IHb]; try now (apply unsigned_add + apply unsigned_product).
  apply unsigned_add; [apply unsigned_abs | apply power_of_two; lia].
Qed.

Let above_determinant p : finite (size p) ->
  finite (val (poly_expr p)) /\ Rabs (real (val (poly_expr p))) <= real (size p).
Proof.
  induction p as [d s|o a IHa b IHb]; intros Fsize.
  - rewrite <- abs_finite, <- abs_real.
    apply (below_add_left _ (nearest_double 1 floor)); [apply power_of_two; lia | exact Fsize].
  - cbn [permanent_expr poly_expr value_of] in *.
    apply operation_finite in Fsize as Hparts.
    destruct Hparts as ([Fa Ha]%IHa & [Fb Hb]%IHb & Hsize).
    set (x := val (poly_expr a)) in *. set (y := val (poly_expr b)) in *.
    set (whole := on_doubles _ (size a) _) in *.
    assert (Hbelow : Rabs (rnd (on_reals o (real x) (real y))) <= real whole).
    { rewrite Hsize, <- round_NE_abs by typeclasses eauto. apply rnd_le.
      destruct o; cbn [on_reals]; [two_sided .. | now apply abs_product]. }
    destruct (operation_rounds o _ _ Fa Fb) as [Fvalue ->]; [|easy].
    exact (Rle_lt_trans _ _ _ Hbelow (magnitude_in_range _)).
Qed.

Let w d := Rmax (Rabs (exact_difference xs d)) (pow2 floor).

Let w_bounds d : Rabs (exact_difference xs d) <= w d /\ pow2 floor <= w d.
Proof. split; [apply Rmax_l | apply Rmax_r]. Qed.

Let rounded_down e x : (-1022 <= e)%Z -> pow2 e <= x ->
  pow2 e <= rnd x /\ x <= (1 + roundoff) * rnd x.
Proof.
  intros He Hx%rnd_le. rewrite <- dyadic_1, rnd_dyadic, dyadic_1 in Hx by (easy || lia).
  generalize (bpow_le radix2 _ _ He), (bpow_gt_0 radix2 (-1022)). intros.
  assert (Herror := rnd_error_by_result x (rnd x) ltac:(two_sided) ltac:(lra)). two_sided.
Qed.

Let above_permanent p : (-1022 <= floor * Z.of_nat (factors p))%Z -> finite (size p) ->
  least p <= real (size p) /\ permanent w p <= growth (roundings p) * real (size p).
Proof.
  induction p as [d s|o a IHa b IHb]; intros Hfloor Fsize.
  - destruct (above_determinant _ Fsize) as [Fleaf Hleaf]. cbn [poly_expr] in Fleaf, Hleaf.
    destruct (below_add_right _ (nearest_double 1 floor) (unsigned_abs _) Fsize) as [_ Hleast].
    rewrite (proj1 (proj2 (power_of_two floor ltac:(lia)))) in Hleast.
    change (pow2 floor <= real (size (Leaf d s))) in Hleast.
    generalize (leaf_error xs d Fleaf), (bpow_gt_0 radix2 floor). unfold leaf, growth.
    cbn [factors roundings permanent]. rewrite Z.mul_1_r. split; [exact Hleast|].
    apply Rmax_lub; [split_Rabs|]; lra.
  - cbn [permanent_expr value_of] in *. apply operation_finite in Fsize as (Fa & Fb & ->).
    destruct IHa as [La Ha], IHb as [Lb Hb]; try assumption;
      try (destruct o; cbn [factors] in Hfloor; nia).
    generalize (bpow_gt_0 radix2 (floor * Z.of_nat (factors a))),
      (bpow_gt_0 radix2 (floor * Z.of_nat (factors b))),
      (permanent_at_least _ _ _ w_bounds a), (permanent_at_least _ _ _ w_bounds b). intros.
    assert (Hstep : forall n x, least (Op o a b) <= x -> permanent w (Op o a b) <= growth n * x ->
      least (Op o a b) <= rnd x /\ permanent w (Op o a b) <= growth (S n) * rnd x).
    { intros n x [Hleast Hx]%(rounded_down _ _ Hfloor) Hbelow. split; [exact Hleast|].
      change (growth (S n)) with ((1 + roundoff) * growth n).
      destruct (growth_le n n (le_n n)). nra. }
    destruct (growth_le _ _ (Nat.le_max_l (roundings a) (roundings b))),
      (growth_le _ _ (Nat.le_max_r (roundings a) (roundings b))).
    destruct o; apply Hstep; clear Hstep; cbn [factors permanent on_reals]; fold roundings.
    1, 3: apply Nat.max_case; lra.
    1, 2: nra.
    + rewrite Nat2Z.inj_add, Z.mul_add_distr_l, bpow_plus. apply Rmult_le_compat; lra.
    + unfold growth in *. rewrite pow_add.
      eapply Rle_trans; [apply Rmult_le_compat; [| | exact Ha | exact Hb]|]; lra.
Qed.

(** One roundoff more than there are roundings covers those of the permanent itself. *)
Theorem permanent_covers p : (-900 <= floor * Z.of_nat (factors p))%Z ->
  INR (roundings p) <= 1000 -> finite (size p) ->
  finite (val (poly_expr p)) /\ pow2 (-900) <= real (size p) /\
  Rabs (real (val (poly_expr p)) - determinant p xs) <=
    (INR (roundings p) + 0.5) * roundoff * real (size p).
Proof.
  intros Hfloor Hfew Fsize. destruct (above_determinant p Fsize) as [Fdet _].
  destruct (above_permanent p ltac:(lia) Fsize) as [Hleast Habove].
  apply (Rle_trans _ _ _ (bpow_le radix2 _ _ Hfloor)) in Hleast. repeat split; try assumption.
  rewrite (proj2 (poly_finite xs p Fdet)).
  eapply Rle_trans; [apply (permanent_error _ _ _ w_bounds); lia|].
  destruct (growth_linear _ Hfew) as [Hone Hgrowth].
  eapply Rle_trans; [apply Rmult_le_compat_l; [lra | exact Habove]|]. rewrite <- Rmult_assoc.
  apply Rmult_le_compat_r; [generalize (bpow_gt_0 radix2 (-900)); lra|].
  assert (Hclose : growth (roundings p) <= 1.0001) by lra. nra.
Qed.
End Bound.

Section Filter.
Variable c : certified.

(** The threshold is m * 2^e times the permanent. *)
Variables floor m e : Z.

Definition permanent_threshold := FOp Times (FConst m e) (permanent_expr floor (poly c)).

Definition permanent_suits : bool :=
  let count := Z.of_nat (roundings (poly c)) in
  representable m e && dyadic_leb (count + 1) (-53) m e &&
  ((0 <=? m) && (count <=? 1000) && (-900 <=? floor) && (floor <=? 0) &&
    (-900 <=? floor * Z.of_nat (factors (poly c))))%Z.

Lemma permanent_bounds xs : permanent_suits = true -> bounds_error xs c permanent_threshold.
Proof.
  unfold permanent_suits. rewrite !andb_true_iff, !Z.leb_le.
  intros (((_ & Hdelta & Udelta)%nearest_double_exact & Hlarge%dyadic_leb_correct) &
    (((Hm%Z.ltb_ge & Hfew%IZR_le) & Hlow) & Hhigh) & Hfloor).
  rewrite Hm in Udelta. rewrite <- INR_IZR_INZ in Hfew.
  unfold dyadic at 1 in Hlarge. rewrite plus_IZR, <- INR_IZR_INZ, <- Hdelta in Hlarge.
  change (pow2 (-53)) with roundoff in Hlarge.
  assert (Usize := permanent_unsigned xs floor (conj Hlow Hhigh) (poly c)).
  unfold bounds_error, permanent_threshold. cbn [value_of on_doubles].
  split; [now apply unsigned_product|].
  intros (_ & Fsize & _ & Hthreshold)%mul_up_to; [|assumption ..].
  destruct (permanent_covers xs floor (conj Hlow Hhigh) _ Hfloor Hfew Fsize)
    as (Fdet & Hleast & Herror). split; [exact Fdet|].
  assert (Hsize := unsigned_real _ Usize).
  generalize (Rmult_le_compat_r _ _ _ Hsize Hlarge), (Rmult_le_compat_r _ _ _ Hsize Hfew),
    tiny_negligible. lra.
Qed.

(** A method of this shape is a sound filter, if its constants are suitable. *)
Theorem permanent_filter_sound filter :
  shape always filter (arity c) = threshold_tree c permanent_threshold -> permanent_suits = true ->
  forall xs, length xs = arity c -> sound_filter filter xs (determinant (poly c) xs).
Proof. intros Hshape Hsuits xs Harity. eapply threshold_sound; eauto using permanent_bounds. Qed.
End Filter.
