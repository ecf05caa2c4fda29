(** The first filters of orient2d, orient3d and incircle: the determinant against a multiple of one
    size. *)

From Coq Require Import List Reals ZArith Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.LiftedBound Stages.OneTest.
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

Definition norm_threshold vectors := FOp Times norm_delta (norm_size vectors).

Theorem norm_filter_error_bound xs c vectors : determinant_of vectors = Some (unscaled (poly c)) ->
  bounds_error xs c (norm_threshold vectors).
Proof.
  intros Hform. destruct (nearest_double_exact 33 (-56) eq_refl) as (_ & Hdelta & Udelta).
  destruct (norm_size_covers xs vectors _ Hform) as [Usize Hsize].
  unfold bounds_error, norm_threshold, norm_delta. cbn [value_of on_doubles].
  split; [now apply unsigned_product|].
  intros (_ & (Fdet & Hlowest & Herror)%Hsize & _ & Hthreshold)%mul_up_to; [|assumption ..].
  split; [exact Fdet|]. rewrite Hdelta in Hthreshold.
  change (dyadic 33 (-56)) with (33 * / 72057594037927936) in Hthreshold.
  generalize tiny_negligible. lra.
Qed.

(** A method of this shape is a sound filter. *)
Theorem norm_filter_sound c vectors filter :
  shape always filter (arity c) = threshold_tree c (norm_threshold vectors) ->
  determinant_of vectors = Some (unscaled (poly c)) ->
  forall xs, length xs = arity c -> sound_filter filter xs (determinant (poly c) xs).
Proof.
  intros Hshape Hform xs Harity. eapply threshold_sound; eauto using norm_filter_error_bound.
Qed.
