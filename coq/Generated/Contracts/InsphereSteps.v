(* Generated from formulas/insphere.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/InsphereSteps.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.BatchFilters Formulas.Insphere.
From Plumbline Require Contracts.Insphere.
Import ListNotations.
Local Open Scope Z_scope.

(** A fixed part of the formula. *)
Definition yzl (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  (s_y ⊖ p_y) ⊗ ((q_z ⊖ p_z) ⊗ ((r_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗ (r_y ⊖ p_y) ⊕ (r_z ⊖ p_z)
    ⊗ (r_z ⊖ p_z)) ⊖ ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (q_z ⊖
    p_z)) ⊗ (r_z ⊖ p_z)) ⊖ (s_z ⊖ p_z) ⊗ ((q_y ⊖ p_y) ⊗ ((r_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗
    (r_y ⊖ p_y) ⊕ (r_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) ⊖ ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖
    p_y) ⊕ (q_z ⊖ p_z) ⊗ (q_z ⊖ p_z)) ⊗ (r_y ⊖ p_y)) ⊕ ((s_x ⊖ p_x) ⊗ (s_x ⊖ p_x) ⊕ (s_y ⊖ p_y) ⊗
    (s_y ⊖ p_y) ⊕ (s_z ⊖ p_z) ⊗ (s_z ⊖ p_z)) ⊗ ((q_y ⊖ p_y) ⊗ (r_z ⊖ p_z) ⊖ (q_z ⊖ p_z) ⊗ (r_y ⊖
    p_y)).

(** A fixed part of the formula. *)
Definition xzl (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  (s_x ⊖ p_x) ⊗ ((q_z ⊖ p_z) ⊗ ((r_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗ (r_y ⊖ p_y) ⊕ (r_z ⊖ p_z)
    ⊗ (r_z ⊖ p_z)) ⊖ ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (q_z ⊖
    p_z)) ⊗ (r_z ⊖ p_z)) ⊖ (s_z ⊖ p_z) ⊗ ((q_x ⊖ p_x) ⊗ ((r_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗
    (r_y ⊖ p_y) ⊕ (r_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) ⊖ ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖
    p_y) ⊕ (q_z ⊖ p_z) ⊗ (q_z ⊖ p_z)) ⊗ (r_x ⊖ p_x)) ⊕ ((s_x ⊖ p_x) ⊗ (s_x ⊖ p_x) ⊕ (s_y ⊖ p_y) ⊗
    (s_y ⊖ p_y) ⊕ (s_z ⊖ p_z) ⊗ (s_z ⊖ p_z)) ⊗ ((q_x ⊖ p_x) ⊗ (r_z ⊖ p_z) ⊖ (q_z ⊖ p_z) ⊗ (r_x ⊖
    p_x)).

(** A fixed part of the formula. *)
Definition xyl (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  (s_x ⊖ p_x) ⊗ ((q_y ⊖ p_y) ⊗ ((r_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗ (r_y ⊖ p_y) ⊕ (r_z ⊖ p_z)
    ⊗ (r_z ⊖ p_z)) ⊖ ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (q_z ⊖
    p_z)) ⊗ (r_y ⊖ p_y)) ⊖ (s_y ⊖ p_y) ⊗ ((q_x ⊖ p_x) ⊗ ((r_x ⊖ p_x) ⊗ (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗
    (r_y ⊖ p_y) ⊕ (r_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) ⊖ ((q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖
    p_y) ⊕ (q_z ⊖ p_z) ⊗ (q_z ⊖ p_z)) ⊗ (r_x ⊖ p_x)) ⊕ ((s_x ⊖ p_x) ⊗ (s_x ⊖ p_x) ⊕ (s_y ⊖ p_y) ⊗
    (s_y ⊖ p_y) ⊕ (s_z ⊖ p_z) ⊗ (s_z ⊖ p_z)) ⊗ ((q_x ⊖ p_x) ⊗ (r_y ⊖ p_y) ⊖ (q_y ⊖ p_y) ⊗ (r_x ⊖
    p_x)).

(** A fixed part of the formula. *)
Definition xyz (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  (s_x ⊖ p_x) ⊗ ((q_y ⊖ p_y) ⊗ (r_z ⊖ p_z) ⊖ (q_z ⊖ p_z) ⊗ (r_y ⊖ p_y)) ⊖ (s_y ⊖ p_y) ⊗ ((q_x ⊖ p_x)
    ⊗ (r_z ⊖ p_z) ⊖ (q_z ⊖ p_z) ⊗ (r_x ⊖ p_x)) ⊕ (s_z ⊖ p_z) ⊗ ((q_x ⊖ p_x) ⊗ (r_y ⊖ p_y) ⊖ (q_y ⊖
    p_y) ⊗ (r_x ⊖ p_x)).

(** The size of the fixed differences. *)
Definition fixedBound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) : double :=
  Insphere.FLOOR ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (q_y ⊖ p_y) ⊕ dabs (q_z ⊖ p_z) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs
    (r_y ⊖ p_y) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs (s_z ⊖ p_z).

(** The step value. *)
Definition value (p_x p_y p_z t_x t_y t_z yzl' xzl' xyl' xyz' : double) : double :=
  (t_x ⊖ p_x) ⊗ yzl' ⊖ (t_y ⊖ p_y) ⊗ xzl' ⊖ dneg ((t_z ⊖ p_z) ⊗ xyl' ⊖ ((t_x ⊖ p_x) ⊗ (t_x ⊖ p_x) ⊖
    dneg ((t_y ⊖ p_y) ⊗ (t_y ⊖ p_y)) ⊕ (t_z ⊖ p_z) ⊗ (t_z ⊖ p_z)) ⊗ xyz').

(** The step threshold. *)
Definition threshold (p_x p_y p_z t_x t_y t_z fixedBound' : double) : double :=
  Insphere.DELTA ⊗ (fixedBound' ⊕ dabs (t_x ⊖ p_x) ⊕ dabs (t_y ⊖ p_y) ⊕ dabs (t_z ⊖ p_z)) ⊗
    (fixedBound' ⊕ dabs (t_x ⊖ p_x) ⊕ dabs (t_y ⊖ p_y) ⊕ dabs (t_z ⊖ p_z)) ⊗ (fixedBound' ⊕ dabs
    (t_x ⊖ p_x) ⊕ dabs (t_y ⊖ p_y) ⊕ dabs (t_z ⊖ p_z)) ⊗ (fixedBound' ⊕ dabs (t_x ⊖ p_x) ⊕ dabs (t_y
    ⊖ p_y) ⊕ dabs (t_z ⊖ p_z)) ⊗ (fixedBound' ⊕ dabs (t_x ⊖ p_x) ⊕ dabs (t_y ⊖ p_y) ⊕ dabs (t_z ⊖
    p_z)).

(** The value of all the steps. *)
Definition computed (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double
  :=
  value p_x p_y p_z t_x t_y t_z (yzl p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (xzl p_x p_y
    p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (xyl p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    (xyz p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z).

(** The threshold of all the steps. *)
Definition bound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  threshold p_x p_y p_z t_x t_y t_z (fixedBound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  Z.abs (scaled (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) 6 -
    Insphere.exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** If the value and the threshold are finite, the error is within the threshold. *)
Definition filterError (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Prop
  :=
  finite (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) /\ finite (bound p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) -> Insphere.allFinite p_x p_y p_z q_x
    q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z /\ error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z <= scaled (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) 6.

Lemma filterError_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  filterError p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z.
Proof.
  by_batch (batch_error formula inputs (Constants (4524193) (-65) (-195)) [p_x; p_y; p_z; q_x; q_y;
    q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]).
Qed.
