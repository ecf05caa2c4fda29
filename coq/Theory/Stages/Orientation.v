(** The norm filters of the orientations. They need no test for overflow. *)

From Coq Require Import List Reals ZArith Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.OrientationBound.
Local Open Scope R_scope.

Section Filter.
Variable xs : list double.
Local Notation val := (value_of xs).
Variables (c : certified) (vectors : list (list difference)).
Hypothesis is_orientation : orientation_of vectors = Some (unscaled (poly c)).

(** 4.125 roundoffs of the size. *)
Definition orientation_threshold := FOp Times (FConst 33 (-56)) (orientation_size vectors).

Definition orientation_tree : tree :=
  let det := poly_expr (poly c) in
  if_greater (FAbs det) orientation_threshold (answer_sign det) give_up.

Local Notation det := (val (poly_expr (poly c))).
Local Notation threshold := (val orientation_threshold).

(** A finite threshold shows that nothing overflowed, and bounds |computed - exact|. *)
Theorem orientation_error_bound : unsigned threshold /\
  (finite threshold -> finite det /\ Rabs (real det - determinant (poly c) xs) <= real threshold).
Proof.
  destruct (nearest_double_exact 33 (-56) eq_refl) as (_ & Hdelta & Udelta).
  destruct (orientation_size_covers xs c vectors is_orientation) as [Usize Hsize].
  change threshold with (nearest_double 33 (-56) ⊗ val (orientation_size vectors)).
  split; [now apply unsigned_product|].
  intros (_ & (Fdet & Hlowest & Herror)%Hsize & _ & Hthreshold)%mul_up_to; [|assumption ..].
  split; [exact Fdet|]. rewrite Hdelta in Hthreshold.
  change (dyadic 33 (-56)) with (33 * / 72057594037927936) in Hthreshold.
  generalize tiny_negligible. lra.
Qed.

Hypothesis arity_matches : length xs = arity c.
Variable filter : method.
Hypothesis filter_shape : shape always filter (arity c) = orientation_tree.

Let filter_returns : call filter xs =
  Returned (Int (if less threshold (Babs det) then sign (determinant (poly c) xs) else uncertain)).
Proof.
  rewrite (call_shape always), arity_matches, filter_shape. unfold orientation_tree.
  rewrite follow_if_greater. change (val (FAbs _)) with (Babs det).
  destruct (less _ _) eqn:Hclear; [|reflexivity].
  destruct orientation_error_bound as [Fthreshold%(fun U => less_finite _ _ U Hclear) Hbound].
  destruct (Hbound Fthreshold). now apply follow_answer_sign with threshold.
Qed.

Lemma orientation_sound_with : sound_filter filter xs (determinant (poly c) xs).
Proof.
  unfold sound_filter, returns. rewrite filter_returns.
  destruct (less _ _) eqn:Hclear; [right | now left]. split; [|reflexivity].
  apply all_finite. rewrite arity_matches. apply used_arguments_finite, orientation_error_bound.
  exact (less_finite _ _ (proj1 orientation_error_bound) Hclear).
Qed.

Theorem orientation_answers : finite threshold ->
  2 * real threshold < Rabs (determinant (poly c) xs) ->
  returns filter xs (sign (determinant (poly c) xs)).
Proof.
  intros Fthreshold Hlarge. destruct (proj2 orientation_error_bound Fthreshold) as [Fdet Herror].
  unfold returns.
  rewrite filter_returns, (proj2 (less_true _ _ Fthreshold (proj2 (abs_finite _) Fdet))); [easy|].
  rewrite abs_real. rewrite Rabs_minus_sym in Herror.
  generalize (Rabs_triang_inv (determinant (poly c) xs) (real det)). lra.
Qed.
End Filter.

(** A method of this shape is a sound filter. *)
Theorem orientation_filter_sound c vectors filter :
  shape always filter (arity c) = orientation_tree c vectors ->
  orientation_of vectors = Some (unscaled (poly c)) ->
  forall xs, length xs = arity c -> sound_filter filter xs (determinant (poly c) xs).
Proof. intros Hshape Hform xs Harity. eapply orientation_sound_with; eassumption. Qed.
