(** The first filters of orient2d, orient3d and incircle: the determinant against a multiple of one
    size. They need no test for overflow, since the size overflows first. *)

From Coq Require Import List Reals ZArith Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.LiftedBound.
Import ListNotations.
Local Open Scope R_scope.

Definition is_circle (vectors : list (list difference)) : bool :=
  match vectors with [[_; _]; _; _] => true | _ => false end.

Definition determinant_of vectors :=
  if is_circle vectors then lifted_of vectors else orientation_of vectors.

Definition norm_size vectors :=
  if is_circle vectors then circle_size vectors else orientation_size vectors.

Lemma norm_size_covers xs vectors p : determinant_of vectors = Some (unscaled p) ->
  size_covers xs p (value_of xs (norm_size vectors)).
Proof.
  unfold size_covers, determinant_of, norm_size. destruct (unscaled_same p xs) as [<- <-].
  destruct (is_circle vectors) eqn:Hcircle; [|apply orientation_size_covers].
  intros Hform. apply (circle_size_covers _ _ _ Hform). unfold is_circle in Hcircle.
  by_form Hcircle. cbn [lifted_of] in Hform. by_form Hform. now injection Hform as <-.
Qed.

(** 4.125 roundoffs. *)
Definition norm_delta := FConst 33 (-56).

Section Filter.
Variable xs : list double.
Local Notation val := (value_of xs).
Variables (c : certified) (vectors : list (list difference)).
Hypothesis is_known : determinant_of vectors = Some (unscaled (poly c)).

Definition norm_threshold := FOp Times norm_delta (norm_size vectors).

Definition norm_filter_tree : tree :=
  let det := poly_expr (poly c) in
  if_greater (FAbs det) norm_threshold (answer_sign det) give_up.

Local Notation det := (val (poly_expr (poly c))).
Local Notation threshold := (val norm_threshold).

(** A finite threshold shows that nothing overflowed, and bounds |computed - exact|. *)
Theorem norm_filter_error_bound : unsigned threshold /\
  (finite threshold -> finite det /\ Rabs (real det - determinant (poly c) xs) <= real threshold).
Proof.
  destruct (nearest_double_exact 33 (-56) eq_refl) as (_ & Hdelta & Udelta).
  destruct (norm_size_covers xs vectors _ is_known) as [Usize Hsize].
  change threshold with (nearest_double 33 (-56) ⊗ val (norm_size vectors)).
  split; [now apply unsigned_product|].
  intros (_ & (Fdet & Hlowest & Herror)%Hsize & _ & Hthreshold)%mul_up_to; [|assumption ..].
  split; [exact Fdet|]. rewrite Hdelta in Hthreshold.
  change (dyadic 33 (-56)) with (33 * / 72057594037927936) in Hthreshold.
  generalize tiny_negligible. lra.
Qed.

Hypothesis arity_matches : length xs = arity c.
Variable filter : method.
Hypothesis filter_shape : shape always filter (arity c) = norm_filter_tree.

Let filter_returns : call filter xs =
  Returned (Int (if less threshold (Babs det) then sign (determinant (poly c) xs) else uncertain)).
Proof.
  rewrite (call_shape always), arity_matches, filter_shape. unfold norm_filter_tree.
  rewrite follow_if_greater. change (val (FAbs _)) with (Babs det).
  destruct (less _ _) eqn:Hclear; [|reflexivity].
  destruct norm_filter_error_bound as [Fthreshold%(fun U => less_finite _ _ U Hclear) Hbound].
  destruct (Hbound Fthreshold). now apply follow_answer_sign with threshold.
Qed.

Lemma norm_filter_sound_with : sound_filter filter xs (determinant (poly c) xs).
Proof.
  unfold sound_filter, returns. rewrite filter_returns.
  destruct (less _ _) eqn:Hclear; [right | now left]. split; [|reflexivity].
  apply all_finite. rewrite arity_matches. apply used_arguments_finite, norm_filter_error_bound.
  exact (less_finite _ _ (proj1 norm_filter_error_bound) Hclear).
Qed.

Theorem norm_filter_answers : finite threshold ->
  2 * real threshold < Rabs (determinant (poly c) xs) ->
  returns filter xs (sign (determinant (poly c) xs)).
Proof.
  intros Fthreshold Hlarge. destruct (proj2 norm_filter_error_bound Fthreshold) as [Fdet Herror].
  unfold returns.
  rewrite filter_returns, (proj2 (less_true _ _ Fthreshold (proj2 (abs_finite _) Fdet))); [easy|].
  rewrite abs_real. rewrite Rabs_minus_sym in Herror.
  generalize (Rabs_triang_inv (determinant (poly c) xs) (real det)). lra.
Qed.
End Filter.

(** A method of this shape is a sound filter. *)
Theorem norm_filter_sound c vectors filter :
  shape always filter (arity c) = norm_filter_tree c vectors ->
  determinant_of vectors = Some (unscaled (poly c)) ->
  forall xs, length xs = arity c -> sound_filter filter xs (determinant (poly c) xs).
Proof. intros Hshape Hform xs Harity. eapply norm_filter_sound_with; eassumption. Qed.
