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

(** One equation, so that [by_evaluation] shows it. *)
Notation is_sphere c vectors :=
  ((lifted_of vectors, factors (unscaled (poly c))) = (Some (unscaled (poly c)), 5%nat)).

Section SquaredNorm.
Variables (c : certified) (vectors : list (list difference)).
Let squares_of := squares_expr vectors (-90).

(** The error bound, which only the contracts compute. *)
Definition root_threshold : fexpr :=
  FOp Times (FOp Times (FOp Times norm_delta squares_of) squares_of) (FSqrt squares_of).

(** The constant is the square of [norm_delta], and a sixty-fourth more. *)
Definition squared_threshold : fexpr :=
  let fourth := FOp Times squares_of squares_of in
  FOp Times (FOp Times (FConst 70785 (-118)) squares_of) (FOp Times fourth fourth).

Definition squared_norm_tree : tree :=
  let det := poly_expr (poly c) in
  if_greater (FOp Times det det) squared_threshold (answer_sign det) give_up.

Hypothesis sphere : is_sphere c vectors.
Variable xs : list double.
Local Notation val := (value_of xs).
Local Notation det := (val (poly_expr (poly c))).
Local Notation squares := (val squares_of).
Local Notation threshold := (val root_threshold).
Local Notation squared := (val squared_threshold).
Local Notation delta := (4.125 * roundoff).

Let is_lifted : lifted_of vectors = Some (unscaled (poly c)) := f_equal fst sphere.
Let degree_five : factors (unscaled (poly c)) = 5%nat := f_equal snd sphere.

Let floor_range : (-90 <= 0 /\ -1022 <= (-90 - 2) * Z.of_nat (factors (unscaled (poly c))))%Z.
Proof. now rewrite degree_five. Qed.

Let squares_positive : unsigned squares := squares_unsigned xs _ _ _ is_lifted floor_range.

Let squared_unsigned : unsigned squared.
Proof.
  destruct (nearest_double_exact 70785 (-118) eq_refl) as (_ & _ & Ufactor).
  now repeat (apply unsigned_product; try assumption).
Qed.

(** The squared threshold covers the square of the plain one, and that the error. *)
Let squared_covers : finite squared ->
  finite det /\ finite threshold /\ Rabs (real det - determinant (poly c) xs) <= real threshold /\
  tiny <= real squared /\ real threshold * real threshold <= real squared.
Proof.
  intros Fsquared.
  destruct (dmul_finite _ _ Fsquared) as ((_ & Fsquares & _)%dmul_finite & Feighth & _).
  change (finite squares) in Fsquares.
  destruct (squares_cover xs _ _ _ is_lifted floor_range Fsquares) as (_ & Habove & _).
  assert (Herror := lifted_error xs _ _ _ is_lifted floor_range Fsquares).
  destruct (unscaled_same (poly c) xs) as [Evalue Eexact].
  rewrite Evalue, Eexact, degree_five in Herror. fold squares_of in Habove, Herror.
  apply sqrt_le_1_alt in Habove. rewrite sqrt_bpow in Habove.
  assert (Hroot := sqrt_sqrt _ (unsigned_real _ squares_positive)). set (root := sqrt _) in *.
  destruct (nearest_double_exact 33 (-56) eq_refl) as (Fdelta & Rdelta & _).
  destruct (nearest_double_exact 70785 (-118) eq_refl) as (_ & Rfactor & _).
  change (dyadic 33 (-56)) with (33 * / 72057594037927936) in Rdelta.
  change (dyadic 70785 (-118)) with (70785 * / 332306998946228968225951765070086144) in Rfactor.
  assert (Hrounded : 0.9999 * root <= real (dsqrt squares) <= 1.0001 * root).
  { rewrite dsqrt_real. apply rnd_relative. fold root.
    generalize (bpow_le radix2 (-1022) (-90) ltac:(lia)). lra. }
  assert (L1 : at_least root 0.9999 1 (dsqrt squares)) by (intros _; lra).
  assert (L2 : at_least root 1 2 squares) by (intros _; lra).
  assert (L : at_least root delta 0 (nearest_double 33 (-56))) by (intros _; lra).
  assert (L0 : at_least root (1.015 * (delta * delta)) 0 (nearest_double 70785 (-118)))
    by (intros _; lra).
  pose proof (fun a m x b n y Hy Hx => product_at_least root Habove a m x b n y Hx Hy) as Hproduct.
  do 2 (apply (Hproduct _ _ _ _ _ _ L2) in L; [|lra .. | lia]).
  apply (Hproduct _ _ _ _ _ _ L1) in L; [|lra .. | lia].
  assert (L4 := L2). apply (Hproduct _ _ _ _ _ _ L2) in L4; [|lra .. | lia].
  assert (L8 := L4). apply (Hproduct _ _ _ _ _ _ L4) in L8; [|lra .. | lia].
  apply (Hproduct _ _ _ _ _ _ L2) in L0; [|lra .. | lia].
  apply (Hproduct _ _ _ _ _ _ L8) in L0 as L10; [|lra .. | lia].
  specialize (L8 Feighth). specialize (L10 Fsquared). cbn [Nat.add] in L, L8, L10.
  change (real (_ ⊗ _ ⊗ _)) with (real squared) in L10. clear L0 L1 L2 L4 Hproduct.
  assert (Hsmall : root <= pow2 129).
  { apply Rnot_lt_le. intros Hlarge%Rlt_le. set (eighth := squares ⊗ _ ⊗ _) in L8.
    generalize (pow_incr _ _ 8 (conj (bpow_ge_0 _ _) Hlarge)), (magnitude_in_range eighth),
      (bpow_gt_0 radix2 1024).
    rewrite pow2_power, (bpow_plus radix2 8 1024 : pow2 (129 * Z.of_nat 8) = 256 * _). lra. }
  assert (Hpositive := bpow_gt_0 radix2 (-90)). destruct Herror as [Fdet Herror].
  { generalize (pow_incr root (pow2 129) 5 ltac:(lra)), (bpow_gt_0 radix2 1024),
      (bpow_le radix2 (129 * Z.of_nat 5) 1024 ltac:(lia)). rewrite pow2_power. lra. }
  assert (U1 : up_to root 1.0001 1 (dsqrt squares)).
  { split; [|lra]. generalize (proj1 (proj2 (Bsqrt_correct 53 1024 _ _ mode_NE squares))).
    generalize Fsquares, squares_positive. generalize squares. clear. now intros [| | |[]]. }
  assert (U2 : up_to root 1 2 squares) by (split; [easy | nra]).
  assert (U : up_to root delta 0 (nearest_double 33 (-56))) by (split; [exact Fdelta | lra]).
  pose proof (fun a m x b n y Hy Hx => product_up_to root Habove a m x b n y Hx Hy Hsmall)
    as Hproduct.
  do 2 (apply (Hproduct _ _ _ _ _ _ U2) in U; [|lra | lia]).
  apply (Hproduct _ _ _ _ _ _ U1) in U as [Fthreshold Hthreshold]; [|lra | lia].
  specialize (L Fthreshold). change (_ ⊗ dsqrt _) with threshold in Fthreshold, Hthreshold, L.
  cbn [Nat.add] in Hthreshold.
  generalize (multiple_normal root Habove (delta * delta) 10 ltac:(lra) ltac:(lia)),
    (Rmult_le_compat _ _ _ _ (proj1 Hthreshold) (proj1 Hthreshold) (proj2 Hthreshold)
      (proj2 Hthreshold)), (bpow_gt_0 radix2 (-1022)).
  intros. repeat split; (exact Fthreshold || exact Fdet || lra).
Qed.

(** The test implies the plain one, and that nothing overflowed. *)
Theorem squared_test : less squared (det ⊗ det) = true ->
  finite det /\ less threshold (Babs det) = true /\ finite threshold /\
  Rabs (real det - determinant (poly c) xs) <= real threshold.
Proof.
  intros Hless. assert (Fsquared := less_finite _ _ squared_unsigned Hless).
  destruct (squared_covers Fsquared) as (Fdet & Fthreshold & Herror & _ & Hcovers).
  repeat split; try assumption.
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
  destruct (squared_covers Fsquared) as (Fdet & Fthreshold & Herror & Hnormal & Hcovers).
  unfold returns. rewrite filter_returns, (proj2 (less_true _ _ Fsquared Fsquare)); [reflexivity|].
  destruct (dmul_finite _ _ Fsquare) as (_ & _ & ->).
  apply (Rmult_le_compat _ _ _ _ (Rabs_pos _) (Rabs_pos _) Herror) in Herror as Hsquare.
  rewrite <- Rabs_mult in Hsquare. apply Rabs_le_inv in Hsquare.
  generalize (Rle_0_sqr (2 * real det - determinant (poly c) xs)), (bpow_gt_0 radix2 (-1022)).
  unfold Rsqr. intros. generalize (rnd_relative (real det * real det) ltac:(lra)). lra.
Qed.
End SquaredNorm.

(** A method of this shape is a sound filter. *)
Theorem squared_norm_sound c vectors filter :
  shape always filter (arity c) = squared_norm_tree c vectors -> is_sphere c vectors ->
  forall xs, length xs = arity c -> sound_filter filter xs (determinant (poly c) xs).
Proof. intros Hshape Hsphere xs Harity. eapply squared_norm_sound_with; eassumption. Qed.
