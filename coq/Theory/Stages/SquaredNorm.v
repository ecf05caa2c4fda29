(** The norm filter of degree five, with both sides of its test squared. That spares the root, and
    the test for overflow: the threshold overflows long before the determinant can. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.NormFilter.
Import ListNotations.
Local Open Scope R_scope.

Local Notation tiny := (pow2 (-1022)).

(** 2^-110, which is below every coefficient here. *)
Local Notation slight := (/ 1298074214633706907132624082305024).

Local Lemma pow2_power e n : pow2 e ^ n = pow2 (e * Z.of_nat n).
Proof.
  induction n as [|n IH]; [now rewrite Z.mul_0_r|]. cbn [pow]. rewrite IH, <- bpow_plus. f_equal.
  lia.
Qed.

Local Lemma rnd_relative x : tiny <= x -> 0.9999 * x <= rnd x <= 1.0001 * x.
Proof.
  intros Hx. assert (Htiny := bpow_gt_0 radix2 (-1022)).
  generalize (Rabs_le_inv _ _ (rnd_error x x ltac:(apply Rabs_le; lra) Hx)). lra.
Qed.

(** Doubles compared with a multiple of a power of the norm. *)
Section Powers.
Variable root : R.
Hypothesis root_at_least : pow2 (-90) <= root.

Local Definition at_least (a : R) (n : nat) (d : double) := finite d -> a * root ^ n <= real d.
Local Definition up_to (a : R) (n : nat) (d : double) := finite d /\ 0 <= real d <= a * root ^ n.

Local Lemma power_positive n : 0 < root ^ n.
Proof. apply pow_lt. generalize (bpow_gt_0 radix2 (-90)). lra. Qed.

Local Lemma multiple_normal a n : slight <= a -> (n <= 10)%nat -> tiny <= a * root ^ n.
Proof.
  intros Ha Hn. apply Rle_trans with (pow2 (-110) * pow2 (-90) ^ n).
  - rewrite pow2_power, <- bpow_plus. apply bpow_le. lia.
  - apply Rmult_le_compat; [apply bpow_ge_0 | apply pow_le, bpow_ge_0 | exact Ha|].
    apply pow_incr. split; [apply bpow_ge_0 | exact root_at_least].
Qed.

Local Lemma product_at_least a m x b n y : at_least a m x -> at_least b n y ->
  0 <= a -> 0 <= b -> slight <= a * b -> (m + n <= 10)%nat ->
  at_least (0.9999 * (a * b)) (m + n) (x ⊗ y).
Proof.
  intros Hx Hy Ha Hb Hslight Hdegree (Lx%Hx & Ly%Hy & ->)%dmul_finite.
  generalize (power_positive m), (power_positive n), (multiple_normal _ _ Hslight Hdegree).
  rewrite pow_add. intros Hm Hn Hnormal.
  assert (a * root ^ m * (b * root ^ n) <= real x * real y)
    by (apply Rmult_le_compat; try apply Rmult_le_pos; lra).
  generalize (rnd_relative (real x * real y) ltac:(lra)). lra.
Qed.

Local Lemma product_up_to a m x b n y : up_to a m x -> up_to b n y -> root <= pow2 129 ->
  slight <= a * b <= 2 -> (m + n <= 5)%nat -> up_to (1.0001 * (a * b)) (m + n) (x ⊗ y).
Proof.
  intros [Fx Hx] [Fy Hy] Hroot Hab Hdegree.
  assert (Hrounded := rnd_relative _ (multiple_normal (a * b) (m + n) ltac:(lra) ltac:(lia))).
  assert (Hupper : rnd (real x * real y) <= rnd (a * b * root ^ (m + n))).
  { apply rnd_le. rewrite pow_add.
    generalize (Rmult_le_compat _ _ _ _ (proj1 Hx) (proj1 Hy) (proj2 Hx) (proj2 Hy)). lra. }
  assert (Hlower := rnd_nonnegative _ (Rmult_le_pos _ _ (proj1 Hx) (proj1 Hy))).
  assert (Hrange : a * b * root ^ (m + n) <= 2 * pow2 1022).
  { apply Rmult_le_compat; [lra | left; apply power_positive | lra|].
    apply Rle_trans with (pow2 129 ^ (m + n)); [|rewrite pow2_power; apply bpow_le; lia].
    apply pow_incr. generalize (bpow_gt_0 radix2 (-90)). lra. }
  destruct (operation_rounds Times x y Fx Fy) as [Fproduct Hproduct];
    cbn [on_reals on_doubles] in *.
  - rewrite Rabs_pos_eq, (bpow_plus radix2 2 1022 : pow2 1024 = 4 * _) by exact Hlower.
    generalize (bpow_gt_0 radix2 1022). lra.
  - split; [exact Fproduct | lra].
Qed.
End Powers.

Section SquaredNorm.
Variables (c : certified) (vectors : list (list difference)) (k : constants).

(** m * 2^e is a little more than the square of delta. *)
Variables m e : Z.

Definition squared_threshold : fexpr :=
  let squares := squares_expr vectors k in
  let fourth := FOp Times squares squares in
  FOp Times (FOp Times (FConst m e) squares) (FOp Times fourth fourth).

Definition squared_norm_tree : tree :=
  let det := poly_expr (poly c) in
  if_greater (FOp Times det det) squared_threshold (answer_sign det) give_up.

Definition squared_norm_suits : bool :=
  norm_filter_suits c vectors k && (degree (poly c) =? 5)%nat && (floor k =? -90)%Z &&
  (130 <=? safe_ceiling c)%Z && representable m e && (0 <=? m)%Z &&
  dyadic_leb 1 (-50) (delta_mantissa k) (delta_exponent k) &&
  dyadic_leb (65 * (delta_mantissa k * delta_mantissa k))
    (delta_exponent k + delta_exponent k + -6) m e.

Hypothesis suits : squared_norm_suits = true.
Variable xs : list double.
Local Notation val := (value_of xs).
Local Notation det := (val (poly_expr (poly c))).
Local Notation squares := (val (squares_expr vectors k)).
Local Notation threshold := (val (norm_threshold c vectors k)).
Local Notation squared := (val squared_threshold).

Let conditions : norm_filter_suits c vectors k = true /\ degree (poly c) = 5%nat /\
  floor k = (-90)%Z /\ (130 <= safe_ceiling c)%Z /\ pow2 (-50) <= delta k /\
  unsigned (nearest_double m e) /\ 1.015 * (delta k * delta k) <= real (nearest_double m e).
Proof.
  generalize suits. unfold squared_norm_suits.
  rewrite !andb_true_iff, Nat.eqb_eq, Z.eqb_eq, !Z.leb_le.
  intros (((((((Hnorm & Hdegree) & Hfloor) & Hceiling) & (_ & -> & Usquare)%nearest_double_exact)
    & Hm%Z.ltb_ge) & Hlow%dyadic_leb_correct) & Hlarge%dyadic_leb_correct).
  rewrite dyadic_1 in Hlow. rewrite Hm in Usquare. repeat split; try assumption.
  unfold dyadic at 1 in Hlarge. rewrite !mult_IZR, !bpow_plus in Hlarge.
  change (pow2 (-6)) with (/ 64) in Hlarge. generalize (Rle_0_sqr (delta k)).
  unfold Rsqr, delta, dyadic in *. lra.
Qed.

Let nothing_overflows : finite squares -> real squares <= pow2 258 -> finite det.
Proof.
  intros Fsquares Hsmall. destruct conditions as (Hnorm & _ & _ & Hceiling & _).
  destruct (squares_above c vectors k Hnorm xs) as (_ & _ & Hsquares).
  unfold norm_filter_suits in Hnorm. rewrite !andb_true_iff in Hnorm.
  apply no_overflow. intros d Hd%(lists_differences_correct c (concat vectors)); [|tauto].
  destruct (Hsquares d Hd Fsquares) as [(Fleaf & _ & Hsquare)%(dmul_finite (leaf xs d) (leaf xs d))
    Hle].
  split; [exact Fleaf|]. apply Rle_trans with (pow2 130);
    [|apply bpow_le; unfold leaf_degree; destruct (Polynomial.squared d); lia].
  rewrite (Hsquare : real (val (square_expr d)) = _) in Hle. apply Rnot_lt_le. intros Hlarge%Rlt_le.
  apply (Rmult_le_compat _ _ _ _ (bpow_ge_0 _ _) (bpow_ge_0 _ _) Hlarge), rnd_le in Hlarge as Hrnd.
  rewrite <- Rabs_mult, Rabs_pos_eq, <- bpow_plus, <- dyadic_1, rnd_dyadic, dyadic_1 in Hrnd
    by (apply Rle_0_sqr || easy).
  generalize (bpow_lt radix2 258 (130 + 130) eq_refl). lra.
Qed.

Let squared_unsigned : unsigned squared.
Proof.
  destruct conditions as (Hnorm & _ & _ & _ & _ & Ufactor & _).
  apply unsigned_mul. cbn [value_of on_doubles]. rewrite !unsigned_mul; try reflexivity.
  now rewrite Ufactor, (proj1 (squares_above c vectors k Hnorm xs)).
Qed.

(** The squared threshold covers the square of the plain one. *)
Let squared_covers : finite squared ->
  finite det /\ finite threshold /\ 0 <= real threshold /\ tiny <= real squared /\
  real threshold * real threshold <= real squared.
Proof.
  intros Fsquared. destruct conditions as (Hnorm & Hdegree & Hfloor & _ & Hlow & _ & Hfactor).
  destruct (dmul_finite _ _ Fsquared) as ((_ & Fsquares & _)%dmul_finite & Feighth & _).
  change (finite squares) in Fsquares.
  destruct (squares_above c vectors k Hnorm xs) as (Usquares & [_ Habove]%(fun H =>
    H Fsquares) & _).
  rewrite Hfloor, (proj1 (proj2 (power_of_two (2 * -90) ltac:(lia)))) in Habove.
  unfold norm_filter_suits in Hnorm. rewrite !andb_true_iff in Hnorm.
  destruct (constants_facts c k xs) as ((Fdelta & Rdelta & _) & (_ & Hone) & _); [tauto|].
  apply sqrt_le_1_alt in Habove. rewrite sqrt_bpow in Habove.
  assert (Hroot := sqrt_sqrt _ (unsigned_real _ Usquares)). set (root := sqrt _) in *.
  change (pow2 (-50)) with (/ 1125899906842624) in Hlow.
  assert (Hsquare : / 1125899906842624 * / 1125899906842624 <= delta k * delta k)
    by (apply Rmult_le_compat; lra).
  assert (L2 : at_least root 1 2 squares) by (intros _; lra).
  assert (L0 : at_least root (1.015 * (delta k * delta k)) 0 (nearest_double m e))
    by (intros _; lra).
  pose proof (fun a m x b n y => product_at_least root Habove a m x b n y) as Hproduct.
  assert (L4 := L2). apply (Hproduct _ _ _ _ _ _ L2) in L4; [|lra .. | lia].
  assert (L8 := L4). apply (Hproduct _ _ _ _ _ _ L4) in L8; [|lra .. | lia].
  apply (Hproduct _ _ _ _ _ _ L0) in L2; [|lra .. | lia].
  assert (L10 := L8). apply (Hproduct _ _ _ _ _ _ L2) in L10; [|lra .. | lia].
  specialize (L8 Feighth). specialize (L10 Fsquared). cbn [Nat.add] in L8, L10.
  change (real (_ ⊗ _ ⊗ _)) with (real squared) in L10. clear L0 L2 L4 Hproduct.
  assert (Hsmall : root <= pow2 129).
  { apply Rnot_lt_le. intros Hlarge%Rlt_le. set (eighth := _ ⊗ _) in L8.
    generalize (pow_incr _ _ 8 (conj (bpow_ge_0 _ _) Hlarge)), (Rle_abs (real eighth)),
      (abs_B2R_lt_emax 53 1024 eighth : Rabs (real eighth) < _), (bpow_gt_0 radix2 1024).
    rewrite pow2_power, (bpow_plus radix2 8 1024 : pow2 (129 * Z.of_nat 8) = 256 * _). lra. }
  assert (Hpositive := bpow_gt_0 radix2 (-90)). split.
  { apply (nothing_overflows Fsquares). rewrite <- Hroot, (bpow_plus radix2 129 129 : pow2 258 = _).
    apply Rmult_le_compat; lra. }
  assert (U1 : up_to root 1.0001 1 (dsqrt squares)).
  { split.
    - generalize (proj1 (proj2 (Bsqrt_correct 53 1024 _ _ mode_NE squares))).
      revert Fsquares Usquares.
      generalize squares. now intros [| | |[]].
    - rewrite dsqrt_real. fold root.
      generalize (rnd_relative root), (bpow_le radix2 (-1022) (-90) ltac:(lia)). lra. }
  assert (U2 : up_to root 1 2 squares) by (generalize (unsigned_real _ Usquares); split;
    easy || lra).
  assert (U : up_to root (delta k) 0 (val (delta_expr k))) by (split; [exact Fdelta | lra]).
  pose proof (fun a m x b n y Hy Hx => product_up_to root Habove a m x b n y Hx Hy Hsmall)
    as Hproduct.
  do 2 (apply (Hproduct _ _ _ _ _ _ U2) in U; [|lra | lia]).
  apply (Hproduct _ _ _ _ _ _ U1) in U as [Fthreshold Hthreshold]; [|lra | lia].
  unfold norm_threshold. rewrite Hdegree. set (plain := val (threshold_expr _ _)).
  change (_ ⊗ dsqrt _) with plain in Fthreshold, Hthreshold. cbn [Nat.add] in Hthreshold.
  generalize (multiple_normal root Habove (delta k * delta k) 10 ltac:(lra) ltac:(lia)),
    (Rmult_le_compat _ _ _ _ (proj1 Hthreshold) (proj1 Hthreshold) (proj2 Hthreshold)
      (proj2 Hthreshold)), (bpow_gt_0 radix2 (-1022)).
  intros. repeat split; (exact Fthreshold || lra).
Qed.

(** The test implies that of NormFilter.v, and that nothing overflowed. *)
Theorem squared_test : less squared (det ⊗ det) = true ->
  finite det /\ less threshold (Babs det) = true /\ finite threshold /\
  Rabs (real det - determinant (poly c) xs) <= real threshold.
Proof.
  intros Hless. assert (Fsquared := less_finite _ _ squared_unsigned Hless).
  destruct (squared_covers Fsquared) as (Fdet & Fthreshold & Hpositive & _ & Hcovers).
  repeat split; try assumption; [|now apply norm_filter_error_bound; try apply conditions].
  apply less_true; [easy | now apply abs_finite|]. rewrite abs_real. apply Rnot_le_lt. intros Hle.
  assert (Hrounded : rnd (real det * real det) <= real squared).
  { rewrite <- (rnd_real squared), <- (Rabs_pos_eq _ (Rle_0_sqr _) : _ = real det * real det).
    apply rnd_le. unfold Rsqr. rewrite Rabs_mult.
    generalize (Rmult_le_compat _ _ _ _ (Rabs_pos _) (Rabs_pos _) Hle Hle). lra. }
  destruct (operation_rounds Times _ _ Fdet Fdet) as [Fsquare Hsquare];
    cbn [on_reals on_doubles] in *.
  - rewrite Rabs_pos_eq by apply rnd_nonnegative, Rle_0_sqr.
    generalize (Rle_abs (real squared)),
      (abs_B2R_lt_emax 53 1024 squared : Rabs (real squared) < _).
    lra.
  - apply less_true in Hless; (assumption || lra).
Qed.

Hypothesis arity_matches : length xs = arity c.
Variable filter : method.
Hypothesis filter_shape : shape always filter (arity c) = squared_norm_tree.

Let filter_returns : call filter xs =
  Returned (Int (if less squared (det ⊗ det) then sign (determinant (poly c) xs) else uncertain)).
Proof.
  rewrite (call_shape always), arity_matches, filter_shape. unfold squared_norm_tree.
  rewrite follow_if_greater. change (val (FOp Times ?d ?d)) with (val d ⊗ val d).
  destruct (less _ _) eqn:Hclear; [|reflexivity].
  destruct (squared_test Hclear) as (Fdet & Hless & Fthreshold & Herror).
  now apply follow_answer_sign with threshold.
Qed.

Lemma squared_norm_sound_with : sound_filter filter xs (determinant (poly c) xs).
Proof.
  unfold sound_filter, returns. rewrite filter_returns.
  destruct (less _ _) eqn:Hclear; [right | now left]. split; [|reflexivity].
  apply all_finite. rewrite arity_matches. now apply used_arguments_finite, squared_test.
Qed.

Theorem squared_norm_answers : finite (det ⊗ det) -> finite squared ->
  5 * real squared < determinant (poly c) xs ^ 2 ->
  returns filter xs (sign (determinant (poly c) xs)).
Proof.
  intros Fsquare Fsquared Hlarge.
  destruct (squared_covers Fsquared) as (Fdet & Fthreshold & Hpositive & Hnormal & Hcovers).
  assert (Herror := norm_filter_error_bound c vectors k (proj1 conditions) xs Fdet Fthreshold).
  unfold returns. rewrite filter_returns, (proj2 (less_true _ _ Fsquared Fsquare)); [reflexivity|].
  destruct (dmul_finite _ _ Fsquare) as (_ & _ & ->).
  apply (Rmult_le_compat _ _ _ _ (Rabs_pos _) (Rabs_pos _) Herror) in Herror as Hsquare.
  rewrite <- Rabs_mult in Hsquare. apply Rabs_le_inv in Hsquare.
  generalize (Rle_0_sqr (2 * real det - determinant (poly c) xs)), (bpow_gt_0 radix2 (-1022)).
  unfold Rsqr. intros. generalize (rnd_relative (real det * real det) ltac:(lra)). lra.
Qed.
End SquaredNorm.

(** A method of this shape is a sound filter, if its constants are suitable. *)
Theorem squared_norm_sound c vectors k m e filter :
  shape always filter (arity c) = squared_norm_tree c vectors k m e ->
  squared_norm_suits c vectors k m e = true ->
  forall xs, length xs = arity c -> sound_filter filter xs (determinant (poly c) xs).
Proof. intros Hshape Hsuits xs Harity. eapply squared_norm_sound_with; eassumption. Qed.
