(** The grid constructions, as shipped: for all int arguments, each method of the class Grid gives
    the correctly rounded coordinate of the point that Grid/Spec.v defines. *)
(* bytecode: org.plumbline.construction.Grid.intersection *)
(* bytecode: org.plumbline.construction.Grid.circumcenter2d *)
(* bytecode: org.plumbline.construction.Grid.circumcenter3d *)
From Coq Require Import List ZArith Lia.
From Plumbline Require Import Trusted.Grid.Spec Grid.Geometry Grid.Longs Grid.Execution
  Bytecode.Grid Theorems.GridVectors Theorems.GridQuickFilter Theorems.GridFilter
  Theorems.GridExact.
Import ListNotations.
Open Scope Z_scope.

Lemma ints_bounded : forall zs, Forall is_int zs -> Forall (bounded (2 ^ 31)) zs.
Proof. apply Forall_impl. unfold is_int, bounded. lia. Qed.

(** A filter's answer stands unless it is uncertain. This leaves two goals: that the filter is
    sound, and that the next stage meets the contract. *)
Ltac cascade :=
  lazymatch goal with
  | |- ?contract (match execute ?filter ?arguments with _ => _ end) =>
    cut (filters contract (execute filter arguments))
  end;
  [ let z := fresh "z" in let Hresult := fresh "Hresult" in let Hz := fresh "Hz" in
    intros (z & Hresult & Hz); rewrite Hresult in *; simplify; rewrite compare_eq, tail_call;
    destruct (Z.eqb_spec z 9223372036854775807); [clear Hresult Hz | now destruct Hz]
  | ]; cycle 1.

Ltac in_range := repeat apply Forall_cons; (apply Forall_nil || assumption || bound).

(** Unfolds nothing, so that a call with the wrong arguments is refused at once. *)
Ltac by_stage theorem :=
  let Hstage := fresh "Hstage" in
  pose proof theorem as Hstage; cbn [map] in Hstage; simple apply Hstage; clear Hstage; in_range.

(** The rounded intersection of segments pq and rs, or [none] if they are parallel or disjoint. *)
Theorem intersection_correct : forall axis px py qx qy rx ry sx sy,
  0 <= axis <= 1 -> Forall is_int [px; py; qx; qy; rx; ry; sx; sy] ->
  constructs (is_intersection (grid2 px py) (grid2 qx qy) (grid2 rx ry) (grid2 sx sy))
    (coordinate2 axis)
    (execute Grid_intersection (map Int [axis; px; py; qx; qy; rx; ry; sx; sy])).
Proof.
  intros axis px py qx qy rx ry sx sy _ Hints%ints_bounded. each_of Hints.
  apply intersection_constructs. enter Grid_intersection.
  cascade; [by_stage intersection_quick |]. enter Grid_intersectionSlowPath.
  rewrite component2d_result. simplify. no_overflow.
  cascade; [by_stage intersection_filters | by_stage intersection_exact].
Qed.

(** The rounded circumcenter of p, q and r, or [none] if they are collinear. *)
Theorem circumcenter2d_correct : forall axis px py qx qy rx ry,
  0 <= axis <= 1 -> Forall is_int [px; py; qx; qy; rx; ry] ->
  constructs (is_circumcenter2 (grid2 px py) (grid2 qx qy) (grid2 rx ry)) (coordinate2 axis)
    (execute Grid_circumcenter2d (map Int [axis; px; py; qx; qy; rx; ry])).
Proof.
  intros axis px py qx qy rx ry _ Hints%ints_bounded. each_of Hints.
  apply circumcenter2_constructs. enter Grid_circumcenter2d.
  cascade; [by_stage circumcenter2d_quick |]. enter Grid_circumcenter2dSlowPath.
  rewrite component2d_result. simplify. no_overflow.
  cascade; [by_stage circumcenter2d_filters | by_stage circumcenter2d_exact].
Qed.

(** The rounded circumcenter of p, q, r and s, or [none] if they are coplanar. *)
Theorem circumcenter3d_correct : forall axis px py pz qx qy qz rx ry rz sx sy sz,
  0 <= axis <= 2 -> Forall is_int [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz] ->
  constructs
    (is_circumcenter3 (grid3 px py pz) (grid3 qx qy qz) (grid3 rx ry rz) (grid3 sx sy sz))
    (coordinate3 axis)
    (execute Grid_circumcenter3d (map Int [axis; px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz])).
Proof.
  intros axis px py pz qx qy qz rx ry rz sx sy sz Haxis Hints%ints_bounded. each_of Hints.
  apply circumcenter3_constructs. enter Grid_circumcenter3d.
  cascade; [by_stage circumcenter3d_quick |]. enter Grid_circumcenter3dSlowPath.
  rewrite component3d_result by exact Haxis. simplify. no_overflow.
  cascade; [by_stage circumcenter3d_filters | by_stage circumcenter3d_exact].
Qed.
