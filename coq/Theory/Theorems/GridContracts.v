(** The JML contracts of the grid filters, clause for clause, about their bytecode. *)
From Coq Require Import List ZArith Bool.
From Plumbline Require Import Grid.Geometry Grid.Integral Grid.Longs Grid.Execution Bytecode.Grid
  Theorems.GridQuickFilter Theorems.GridFilter.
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
    (intersects axis origin ux uy vx vy wx wy).
Proof.
  intros. eapply filters_ensures; [now apply intersection_filters |].
  apply intersection_integral.
Qed.

(** The JML contract of [GridFilter.circumcenter2d]. *)
Theorem circumcenter2d_filter_contract : forall axis origin qx qy rx ry,
  bounded (2 ^ 31) origin -> Forall (bounded (2 ^ 32)) [qx; qy; rx; ry] ->
  ensures (execute GridFilter_circumcenter2d (Int axis :: map Long [origin; qx; qy; rx; ry]))
    (centers2 axis origin qx qy rx ry).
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
    (centers3 axis origin qx qy qz rx ry rz sx sy sz).
Proof.
  intros. eapply filters_ensures; [now apply circumcenter3d_filters |].
  apply rounds_quotient_integral.
Qed.

(** The JML contract of [GridQuickFilter.intersection]. Its arguments are ints. *)
Theorem intersection_quick_contract : forall axis px py qx qy rx ry sx sy,
  Forall (bounded (2 ^ 31)) [px; py; qx; qy; rx; ry; sx; sy] ->
  ensures (execute GridQuickFilter_intersection (map Int [axis; px; py; qx; qy; rx; ry; sx; sy]))
    (intersects axis (pick2 axis px py)
      (qx - px) (qy - py) (sx - rx) (sy - ry) (rx - px) (ry - py)).
Proof.
  intros. eapply filters_ensures; [now apply intersection_quick |].
  apply intersection_integral.
Qed.

(** The JML contract of [GridQuickFilter.circumcenter2d]. *)
Theorem circumcenter2d_quick_contract : forall axis px py qx qy rx ry,
  Forall (bounded (2 ^ 31)) [px; py; qx; qy; rx; ry] ->
  ensures (execute GridQuickFilter_circumcenter2d (map Int [axis; px; py; qx; qy; rx; ry]))
    (centers2 axis (pick2 axis px py) (qx - px) (qy - py) (rx - px) (ry - py)).
Proof.
  intros. eapply filters_ensures; [now apply circumcenter2d_quick |].
  apply rounds_quotient_integral.
Qed.

(** The JML contract of [GridQuickFilter.circumcenter3d]. *)
Theorem circumcenter3d_quick_contract : forall axis px py pz qx qy qz rx ry rz sx sy sz,
  0 <= axis <= 2 -> Forall (bounded (2 ^ 31)) [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz] ->
  ensures
    (execute GridQuickFilter_circumcenter3d
      (map Int [axis; px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz]))
    (centers3 axis (pick3 axis px py pz)
      (qx - px) (qy - py) (qz - pz) (rx - px) (ry - py) (rz - pz) (sx - px) (sy - py) (sz - pz)).
Proof.
  intros. eapply filters_ensures; [now apply circumcenter3d_quick |].
  apply rounds_quotient_integral.
Qed.

(** The JML contract of [LongVectors.cross]. *)
Theorem cross_contract : forall ax ay bx by',
  bounded (2 ^ 30) ax -> bounded (2 ^ 30) ay -> bounded (2 ^ 30) bx -> bounded (2 ^ 30) by' ->
  execute LongVectors_cross [Long ax; Long ay; Long bx; Long by']
  = Returned (Long (cross ax ay bx by')).
Proof. intros. enter LongVectors_cross. now no_overflow. Qed.
