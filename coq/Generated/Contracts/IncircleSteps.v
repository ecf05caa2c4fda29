(* Generated from formulas/incircle.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/IncircleSteps.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.BatchFilters Formulas.Incircle.
From Plumbline Require Contracts.Incircle.
Import ListNotations.
Local Open Scope Z_scope.

(** A fixed part of the formula. *)
Definition ly (p_x p_y q_x q_y r_x r_y : double) : double :=
  ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y)) ⊗ (r_y ⊖ p_y) ⊖ (q_y ⊖ p_y) ⊗ ((r_x ⊖ p_x)
    ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗ (r_y ⊖ p_y)).

(** A fixed part of the formula. *)
Definition xl (p_x p_y q_x q_y r_x r_y : double) : double :=
  (q_x ⊖ p_x) ⊗ ((r_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗ (r_y ⊖ p_y)) ⊖ ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x)
    ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y)) ⊗ (r_x ⊖ p_x).

(** A fixed part of the formula. *)
Definition xy (p_x p_y q_x q_y r_x r_y : double) : double :=
  (q_x ⊖ p_x) ⊗ (r_y ⊖ p_y) ⊖ (q_y ⊖ p_y) ⊗ (r_x ⊖ p_x).

(** The size of the fixed differences. *)
Definition fixedBound (p_x p_y q_x q_y r_x r_y : double) : double :=
  Incircle.FLOOR ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (q_y ⊖ p_y) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (r_y ⊖ p_y).

(** The step value. *)
Definition value (p_x p_y s_x s_y ly' xl' xy' : double) : double :=
  (s_x ⊖ p_x) ⊗ ly' ⊖ dneg ((s_y ⊖ p_y) ⊗ xl') ⊖ ((s_x ⊖ p_x) ⊗ (s_x ⊖ p_x) ⊖ dneg ((s_y ⊖ p_y) ⊗
    (s_y ⊖ p_y))) ⊗ xy'.

(** The step threshold. *)
Definition threshold (p_x p_y s_x s_y fixedBound' : double) : double :=
  Incircle.DELTA ⊗ (fixedBound' ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y)) ⊗ (fixedBound' ⊕ dabs (s_x ⊖
    p_x) ⊕ dabs (s_y ⊖ p_y)) ⊗ (fixedBound' ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y)) ⊗ (fixedBound' ⊕
    dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y)).

(** The value of all the steps. *)
Definition computed (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  value p_x p_y s_x s_y (ly p_x p_y q_x q_y r_x r_y) (xl p_x p_y q_x q_y r_x r_y) (xy p_x p_y q_x
    q_y r_x r_y).

(** The threshold of all the steps. *)
Definition bound (p_x p_y q_x q_y r_x r_y s_x s_y : double) : double :=
  threshold p_x p_y s_x s_y (fixedBound p_x p_y q_x q_y r_x r_y).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Z :=
  Z.abs (scaled (computed p_x p_y q_x q_y r_x r_y s_x s_y) 5 - Incircle.exact p_x p_y q_x q_y r_x
    r_y s_x s_y).

(** If the value and the threshold are finite, the error is within the threshold. *)
Definition filterError (p_x p_y q_x q_y r_x r_y s_x s_y : double) : Prop :=
  finite (computed p_x p_y q_x q_y r_x r_y s_x s_y) /\ finite (bound p_x p_y q_x q_y r_x r_y s_x
    s_y) -> Incircle.allFinite p_x p_y q_x q_y r_x r_y s_x s_y /\ error p_x p_y q_x q_y r_x r_y s_x
    s_y <= scaled (bound p_x p_y q_x q_y r_x r_y s_x s_y) 5.

Lemma filterError_holds (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  filterError p_x p_y q_x q_y r_x r_y s_x s_y.
Proof.
  by_batch (batch_error formula inputs (Constants (4196353) (-68) (-244)) [p_x; p_y; q_x; q_y; r_x;
    r_y; s_x; s_y]).
Qed.
