(* Generated from formulas/orient3d.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Orient3dSteps.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.BatchFilters Formulas.Orient3d.
From Plumbline Require Contracts.Orient3d.
Import ListNotations.
Local Open Scope Z_scope.

(** A fixed part of the formula. *)
Definition nx (p_y p_z q_y q_z r_y r_z : double) : double :=
  (q_y ⊖ p_y) ⊗ (r_z ⊖ p_z) ⊖ (q_z ⊖ p_z) ⊗ (r_y ⊖ p_y).

(** A fixed part of the formula. *)
Definition ny (p_x p_z q_x q_z r_x r_z : double) : double :=
  (q_z ⊖ p_z) ⊗ (r_x ⊖ p_x) ⊖ (q_x ⊖ p_x) ⊗ (r_z ⊖ p_z).

(** A fixed part of the formula. *)
Definition nz (p_x p_y q_x q_y r_x r_y : double) : double :=
  (q_x ⊖ p_x) ⊗ (r_y ⊖ p_y) ⊖ (q_y ⊖ p_y) ⊗ (r_x ⊖ p_x).

(** The size of the fixed differences. *)
Definition fixedBound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) : double :=
  Orient3d.FLOOR ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (q_y ⊖ p_y) ⊕ dabs (q_z ⊖ p_z) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs
    (r_y ⊖ p_y) ⊕ dabs (r_z ⊖ p_z).

(** The step value. *)
Definition value (p_x p_y p_z s_x s_y s_z nx' ny' nz' : double) : double :=
  (s_x ⊖ p_x) ⊗ nx' ⊖ dneg ((s_y ⊖ p_y) ⊗ ny') ⊕ (s_z ⊖ p_z) ⊗ nz'.

(** The step threshold. *)
Definition threshold (p_x p_y p_z s_x s_y s_z fixedBound' : double) : double :=
  Orient3d.DELTA ⊗ (fixedBound' ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs (s_z ⊖ p_z)) ⊗
    (fixedBound' ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs (s_z ⊖ p_z)) ⊗ (fixedBound' ⊕ dabs
    (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs (s_z ⊖ p_z)).

(** The value of all the steps. *)
Definition computed (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  value p_x p_y p_z s_x s_y s_z (nx p_y p_z q_y q_z r_y r_z) (ny p_x p_z q_x q_z r_x r_z) (nz p_x
    p_y q_x q_y r_x r_y).

(** The threshold of all the steps. *)
Definition bound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  threshold p_x p_y p_z s_x s_y s_z (fixedBound p_x p_y p_z q_x q_y q_z r_x r_y r_z).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Z :=
  Z.abs (scaled (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) 4 - Orient3d.exact p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z).

(** If the value and the threshold are finite, the error is within the threshold. *)
Definition filterError (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : Prop :=
  finite (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) /\ finite (bound p_x p_y p_z q_x
    q_y q_z r_x r_y r_z s_x s_y s_z) -> Orient3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z /\ error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z <= scaled (bound p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z) 4.

Lemma filterError_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  filterError p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z.
Proof.
  by_batch (batch_error formula inputs (Constants (6032257) (-70) (-324)) [p_x; p_y; p_z; q_x; q_y;
    q_z; r_x; r_y; r_z; s_x; s_y; s_z]).
Qed.
