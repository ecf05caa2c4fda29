(** Filters that make one test: whether the determinant exceeds a threshold. They need none for
    overflow, since the threshold overflows first. *)

From Coq Require Import List Reals ZArith Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Trees.
Local Open Scope R_scope.

Section Filter.
Variables (xs : list double) (c : certified) (bound : fexpr).
Local Notation det := (value_of xs (poly_expr (poly c))).
Local Notation threshold := (value_of xs bound).

Definition threshold_tree : tree :=
  let det := poly_expr (poly c) in if_greater (FAbs det) bound (answer_sign det) give_up.

(** A finite threshold shows that nothing overflowed, and bounds |computed - exact|. *)
Definition bounds_error : Prop := unsigned threshold /\
  (finite threshold -> finite det /\ Rabs (real det - determinant (poly c) xs) <= real threshold).

Hypothesis is_bound : bounds_error.
Hypothesis arity_matches : length xs = arity c.
Variable filter : method.
Hypothesis filter_shape : shape always filter (arity c) = threshold_tree.

Let filter_returns : call filter xs =
  Returned (Int (if less threshold (Babs det) then sign (determinant (poly c) xs) else uncertain)).
Proof.
  rewrite (call_shape always), arity_matches, filter_shape. unfold threshold_tree.
  rewrite follow_if_greater. change (value_of xs (FAbs _)) with (Babs det).
  destruct (less _ _) eqn:Hclear; [|reflexivity].
  destruct is_bound as [Fthreshold%(fun U => less_finite _ _ U Hclear) Hbound].
  destruct (Hbound Fthreshold). now apply follow_answer_sign with threshold.
Qed.

Lemma threshold_sound : sound_filter filter xs (determinant (poly c) xs).
Proof.
  unfold sound_filter, returns. rewrite filter_returns.
  destruct (less _ _) eqn:Hclear; [right | now left]. split; [|reflexivity].
  apply all_finite. rewrite arity_matches. apply used_arguments_finite, is_bound.
  exact (less_finite _ _ (proj1 is_bound) Hclear).
Qed.

Theorem threshold_answers : finite threshold ->
  2 * real threshold < Rabs (determinant (poly c) xs) ->
  returns filter xs (sign (determinant (poly c) xs)).
Proof.
  intros Fthreshold Hlarge. destruct (proj2 is_bound Fthreshold) as [Fdet Herror].
  unfold returns.
  rewrite filter_returns, (proj2 (less_true _ _ Fthreshold (proj2 (abs_finite _) Fdet))); [easy|].
  rewrite abs_real. rewrite Rabs_minus_sym in Herror.
  generalize (Rabs_triang_inv (determinant (poly c) xs) (real det)). lra.
Qed.
End Filter.
