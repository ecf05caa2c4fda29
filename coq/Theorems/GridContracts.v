(** The JML contracts of the grid filters, clause for clause, about their bytecode. *)
From Coq Require Import List ZArith Bool.
From Plumbline Require Import Grid.Geometry Grid.Integral Grid.Longs Grid.Execution Bytecode.Grid
  Theorems.GridFilter.
Import ListNotations.
Open Scope Z_scope.

(** The method returns normally, and its result is [UNCERTAIN] or has the property. *)
Definition ensures (o : outcome) (property : Z -> Prop) : Prop :=
  exists result, o = Returned (Long result) /\ (result = uncertain \/ property result).

Lemma filters_ensures : forall (contract : outcome -> Prop) (property : Z -> Prop) o,
  filters contract o -> (forall z, contract (Returned (Long z)) -> property z) ->
  ensures o property.
Proof. intros contract property o (z & -> & Hz) Himplies. exists z. intuition. Qed.

(** The JML contract of [GridFilter.intersection]. *)
Theorem intersection_filter_contract : forall axis origin ux uy vx vy wx wy,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [ux; uy; vx; vy; wx; wy] ->
  ensures (execute GridFilter_intersection (Int axis :: map Long [origin; ux; uy; vx; vy; wx; wy]))
    (fun result =>
      if is_fraction (cross wx wy vx vy) (cross ux uy vx vy)
         && is_fraction (cross wx wy ux uy) (cross ux uy vx vy)
      then rounds_in_integers origin (pick2 axis ux uy * cross wx wy vx vy) (cross ux uy vx vy)
             result
      else result = - 2 ^ 63).
Proof.
  intros. eapply filters_ensures; [now apply intersection_filters |].
  intros z. unfold intersection_contract. destruct (_ && _).
  - apply rounds_quotient_integral.
  - now intros [= ->].
Qed.

(** The JML contract of [GridFilter.circumcenter2d]. *)
Theorem circumcenter2d_filter_contract : forall axis origin qx qy rx ry,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [qx; qy; rx; ry] ->
  ensures (execute GridFilter_circumcenter2d (Int axis :: map Long [origin; qx; qy; rx; ry]))
    (rounds_in_integers origin (numerator2 axis qx qy rx ry) (2 * cross qx qy rx ry)).
Proof.
  intros. eapply filters_ensures; [now apply circumcenter2d_filters |].
  apply rounds_quotient_integral.
Qed.

(** The JML contract of [GridFilter.circumcenter3d]. *)
Theorem circumcenter3d_filter_contract : forall axis origin qx qy qz rx ry rz sx sy sz,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [qx; qy; qz; rx; ry; rz; sx; sy; sz] ->
  ensures
    (execute GridFilter_circumcenter3d
      (Int axis :: map Long [origin; qx; qy; qz; rx; ry; rz; sx; sy; sz]))
    (rounds_in_integers origin (numerator3 axis qx qy qz rx ry rz sx sy sz)
      (2 * determinant qx qy qz rx ry rz sx sy sz)).
Proof.
  intros. eapply filters_ensures; [now apply circumcenter3d_filters |].
  apply rounds_quotient_integral.
Qed.
