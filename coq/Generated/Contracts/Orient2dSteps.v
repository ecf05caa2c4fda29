(* Generated from formulas/orient2d.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Orient2dSteps.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.BatchFilters Formulas.Orient2d.
From Plumbline Require Contracts.Orient2d.
Import ListNotations.
Local Open Scope Z_scope.

(** A fixed part of the formula. *)
Definition ax (p_x q_x : double) : double :=
  q_x ⊖ p_x.

(** A fixed part of the formula. *)
Definition ay (p_y q_y : double) : double :=
  q_y ⊖ p_y.

(** The size of the fixed differences. *)
Definition fixedBound (p_x p_y q_x q_y : double) : double :=
  Orient2d.FLOOR ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (q_y ⊖ p_y).

(** The step value. *)
Definition value (p_x p_y r_x r_y ax' ay' : double) : double :=
  ax' ⊗ (r_y ⊖ p_y) ⊖ ay' ⊗ (r_x ⊖ p_x).

(** The step threshold. *)
Definition threshold (p_x p_y r_x r_y fixedBound' : double) : double :=
  Orient2d.DELTA ⊗ (fixedBound' ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (r_y ⊖ p_y)) ⊗ (fixedBound' ⊕ dabs (r_x ⊖
    p_x) ⊕ dabs (r_y ⊖ p_y)).

(** The value of all the steps. *)
Definition computed (p_x p_y q_x q_y r_x r_y : double) : double :=
  value p_x p_y r_x r_y (ax p_x q_x) (ay p_y q_y).

(** The threshold of all the steps. *)
Definition bound (p_x p_y q_x q_y r_x r_y : double) : double :=
  threshold p_x p_y r_x r_y (fixedBound p_x p_y q_x q_y).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y q_x q_y r_x r_y : double) : Z :=
  Z.abs (scaled (computed p_x p_y q_x q_y r_x r_y) 3 - Orient2d.exact p_x p_y q_x q_y r_x r_y).

(** If the value and the threshold are finite, the error is within the threshold. *)
Definition filterError (p_x p_y q_x q_y r_x r_y : double) : Prop :=
  finite (computed p_x p_y q_x q_y r_x r_y) /\ finite (bound p_x p_y q_x q_y r_x r_y) ->
    Orient2d.allFinite p_x p_y q_x q_y r_x r_y /\ error p_x p_y q_x q_y r_x r_y <= scaled (bound p_x
    p_y q_x q_y r_x r_y) 3.

Lemma filterError_holds (p_x p_y q_x q_y r_x r_y : double) :
  filterError p_x p_y q_x q_y r_x r_y.
Proof.
  by_batch (batch_error formula inputs (Constants (4196353) (-72) (-486)) [p_x; p_y; q_x; q_y; r_x;
    r_y]).
Qed.
