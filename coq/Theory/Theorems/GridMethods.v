(** The public constructions on the grid, as shipped, for all ints. *)
(* bytecode: public org.plumbline.GridConstructions.segmentIntersection *)
(* bytecode: public org.plumbline.GridConstructions.circumcenter2d *)
(* bytecode: public org.plumbline.GridConstructions.circumcenter3d *)
From Coq Require Import String List ZArith Reals Lia Lra.
From Plumbline Require Import Arith.Doubles Segments.Calls Trusted.Rounded Trusted.Grid.Spec
  Trusted.Segments.Spec Trusted.Segments.Results Segments.Ends Bytecode.GridMethods.
From Plumbline Require Theorems.Grid Theorems.SegmentMethods.
Import ListNotations.
Open Scope Z_scope.

(** Once one axis has found the point, every axis rounds that point. *)
Lemma same_point {point} {property : point -> Prop} {c coordinate o} :
  unique property c -> constructs property coordinate o -> rounds (coordinate c) o.
Proof. intros [Hc Honly] [[Hnone _]|(d & [<-%Honly _] & Hd)]; [now destruct (Hnone c) | exact Hd].
  Qed.

Lemma is_not_none k : (Z.abs k <? 2 ^ 63) = true -> (k =? -9223372036854775808) = false.
Proof. lia. Qed.

(** Splits on whether each coordinate fits a long. *)
Ltac by_coordinates ks :=
  exists ks; split; [now repeat apply Forall2_cons; [.. | apply Forall2_nil] | cbn [forallb]];
  repeat lazymatch goal with
  | |- context [Z.abs ?k <? 2 ^ 63] =>
    let Hfits := fresh in
    destruct (Z.abs k <? 2 ^ 63) eqn:Hfits; [proceed; rewrite ?compare_eq, ?(is_not_none _ Hfits) |
      reflexivity]
  end;
  reflexivity.

Lemma no_point {point} (property : point -> Prop) claim : (forall c, ~ property c) ->
  if_unique property claim (Returned (optional [])).
Proof. intros Hnone. left. split; [intros c [Hc _]; now apply (Hnone c) | reflexivity]. Qed.

(** The nearest grid point to the circumcenter, nothing for collinear points, or the refusal. *)
Theorem circumcenter2d_correct px py qx qy rx ry : Forall is_int [px; py; qx; qy; rx; ry] ->
  gives_grid2 (is_circumcenter2 (grid2 px py) (grid2 qx qy) (grid2 rx ry))
    (execute GridConstructions_circumcenter2d (map Int [px; py; qx; qy; rx; ry])).
Proof.
  intros Hints. assert (Haxis := fun axis H =>
    Theorems.Grid.circumcenter2d_correct axis _ _ _ _ _ _ H Hints).
  cbn [map] in Haxis. step_into GridConstructions_circumcenter2d.
  replace Grid_circumcenter2d with Bytecode.Grid.Grid_circumcenter2d by by_evaluation.
  destruct (Haxis 0) as [[Hnone ->]|([x y] & Hc & i & Hi & ->)]; [lia | now apply no_point|].
  destruct (same_point Hc (Haxis 1 ltac:(lia))) as (j & Hj & ->).
  right. exists (x, y). split; [exact Hc|]. by_coordinates [i; j].
Qed.

(** The nearest grid point to the circumcenter, nothing for coplanar points, or the refusal. *)
Theorem circumcenter3d_correct px py pz qx qy qz rx ry rz sx sy sz :
  Forall is_int [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz] ->
  gives_grid3 (is_circumcenter3 (grid3 px py pz) (grid3 qx qy qz) (grid3 rx ry rz) (grid3 sx sy sz))
    (execute GridConstructions_circumcenter3d (map Int [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy;
      sz])).
Proof.
  intros Hints.
  assert (Haxis := fun axis H =>
    Theorems.Grid.circumcenter3d_correct axis _ _ _ _ _ _ _ _ _ _ _ _ H Hints).
  cbn [map] in Haxis. step_into GridConstructions_circumcenter3d.
  replace Grid_circumcenter3d with Bytecode.Grid.Grid_circumcenter3d by by_evaluation.
  destruct (Haxis 0) as [[Hnone ->]|([[x y] z] & Hc & i & Hi & ->)]; [lia | now apply no_point|].
  destruct (same_point Hc (Haxis 1 ltac:(lia))) as (j & Hj & ->).
  destruct (same_point Hc (Haxis 2 ltac:(lia))) as (k & Hk & ->).
  right. exists (x, y, z). split; [exact Hc|]. by_coordinates [i; j; k].
Qed.

Lemma gives_end x y : is_int x -> is_int y ->
  gives_longs "org/plumbline/GridPoint2(x, y)" [IZR x; IZR y]
    (Returned (optional [Object "org/plumbline/GridPoint2(x, y)" [Long x; Long y]])).
Proof.
  unfold is_int. intros Hx Hy. exists [x; y]. split.
  - repeat apply Forall2_cons; [.. | apply Forall2_nil]; left; rewrite Rminus_diag_eq, Rabs_R0; lra.
  - cbn [forallb]. now rewrite !(proj2 (Z.ltb_lt _ _)) by lia.
Qed.

Lemma gridContact_result px py qx qy rx ry sx sy : Forall is_int [px; py; qx; qy; rx; ry; sx; sy] ->
  (forall c, ~ is_intersection (grid2 px py) (grid2 qx qy) (grid2 rx ry) (grid2 sx sy) c) ->
  gives_grid2 (common (grid2 px py) (grid2 qx qy) (grid2 rx ry) (grid2 sx sy))
    (execute Segments_gridContact (map Int [px; py; qx; qy; rx; ry; sx; sy])).
Proof.
  intros Hints Hnone.
  assert (Hexact : forall z, is_int z -> finite (nearest_double z 0) /\ real (nearest_double z 0) =
    IZR z)
    by (unfold is_int; intros; apply nearest_double_int; lia).
  assert (Hfinite : Forall finite (map (fun z => nearest_double z 0) [px; py; qx; qy; rx; ry; sx;
    sy]))
    by (apply Forall_map; revert Hints; apply Forall_impl; apply Hexact).
  generalize (Theorems.SegmentMethods.classify_result _ _ _ _ _ _ _ _ Hfinite),
    (Theorems.SegmentMethods.touchingEnd_result _ _ _ _ _ _ _ _ Hfinite).
  each_of Hints. cbv beta zeta. unfold position.
  rewrite !(fun z H => proj2 (Hexact z H)) by assumption.
  intros Hclassify Hend. step_into Segments_gridContact.
  replace SegmentClassifier_classify with Bytecode.SegmentMethods.SegmentClassifier_classify
    by by_evaluation.
  replace Segments_touchingEnd with Bytecode.SegmentMethods.Segments_touchingEnd by by_evaluation.
  destruct Hclassify as [[-> Hmeet]|[[-> Hmeet]|[[-> Hmeet]|[-> Hmeet]]]]; proceed.
  1, 4: left; split; [apply not_unique; auto | reflexivity].
  - assert (Htransversal := crossing_is_transversal _ _ _ _ Hmeet).
    destruct Hmeet as (c & [Hc _] & _).
    now destruct (Hnone c).
  - destruct (Hend Hmeet) as [[-> Hc]|[[-> Hc]|[[-> Hc]|[-> Hc]]]]; proceed.
    all: right; eexists; split; [exact Hc | now apply gives_end].
Qed.

(** The nearest grid point to the common point if there is exactly one, and otherwise nothing. *)
Theorem segmentIntersection_correct px py qx qy rx ry sx sy : Forall is_int [px; py; qx; qy; rx; ry;
  sx; sy] ->
  gives_grid2 (common (grid2 px py) (grid2 qx qy) (grid2 rx ry) (grid2 sx sy))
    (execute GridConstructions_segmentIntersection (map Int [px; py; qx; qy; rx; ry; sx; sy])).
Proof.
  intros Hints. assert (Haxis := fun axis H =>
    Theorems.Grid.intersection_correct axis _ _ _ _ _ _ _ _ H Hints).
  cbn [map] in Haxis. step_into GridConstructions_segmentIntersection.
  replace Grid_intersection with Bytecode.Grid.Grid_intersection by by_evaluation.
  destruct (Haxis 0) as [[Hnone ->]|([x y] & Hc & i & Hi & ->)]; [lia | |].
  { unfold none. proceed. rewrite compare_eq. now apply gridContact_result. }
  destruct (same_point Hc (Haxis 1 ltac:(lia))) as (j & Hj & ->).
  right. exists (x, y). split; [|by_coordinates [i; j]].
  destruct Hc as [[Htransversal Hc] Honly]. split; [exact Hc|]. intros d Hd. now apply Honly.
Qed.
