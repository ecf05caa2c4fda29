(** The public tests of distances, as shipped, for all doubles. *)
(* bytecode: public org.plumbline.Distances.pointWithin *)
(* bytecode: public org.plumbline.Distances.segmentsWithin *)
From Coq Require Import String List ZArith Reals Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Segments.Calls Constructions.Cascade Bytecode.DistanceMethods
  Trusted.Rounded Trusted.Grid.Spec Trusted.Segments.Spec Trusted.Segments.Results
  Trusted.Segments.Distance Segments.Nearest.
From Plumbline Require Trusted.Spec Theorems.Segments Theorems.Angle2d Theorems.InDisk
  Theorems.InStrip.
Import ListNotations.
Open Scope R_scope.

(** From the theorem about a predicate's own copy, when all arguments are finite. *)
Ltac by_exactness here there theorem :=
  replace here with there by by_evaluation; generalize theorem; generalize there;
  intros m Hexact; etransitivity; [apply Hexact|]; cbn [find snd];
  repeat match goal with F : finite _ |- _ => rewrite F; clear F end; reflexivity.

Lemma angle2d_result px py qx qy rx ry :
  finite px -> finite py -> finite qx -> finite qy -> finite rx -> finite ry ->
  execute Predicates_angle2d [Double px; Double py; Double qx; Double qy; Double rx; Double ry] =
  Returned (Int (sign
    (Trusted.Spec.angle2d (real px) (real py) (real qx) (real qy) (real rx) (real ry)))).
Proof.
  intros. by_exactness Predicates_angle2d Bytecode.Angle2d.Predicates_angle2d
    (Theorems.Angle2d.angle2d_exact px py qx qy rx ry).
Qed.

Lemma inDisk_result px py qx qy d : finite px -> finite py -> finite qx -> finite qy -> finite d ->
  execute Predicates_inDisk [Double px; Double py; Double qx; Double qy; Double d] =
  Returned (Int (sign (Trusted.Spec.inDisk (real px) (real py) (real qx) (real qy) (real d)))).
Proof.
  intros. by_exactness Predicates_inDisk Bytecode.InDisk.Predicates_inDisk
    (Theorems.InDisk.inDisk_exact px py qx qy d).
Qed.

Lemma inStrip_result px py qx qy rx ry d :
  finite px -> finite py -> finite qx -> finite qy -> finite rx -> finite ry -> finite d ->
  execute Predicates_inStrip
    [Double px; Double py; Double qx; Double qy; Double rx; Double ry; Double d] =
  Returned (Int (sign
    (Trusted.Spec.inStrip (real px) (real py) (real qx) (real qy) (real rx) (real ry) (real d)))).
Proof.
  intros. by_exactness Predicates_inStrip Bytecode.InStrip.Predicates_inStrip
    (Theorems.InStrip.inStrip_exact px py qx qy rx ry d).
Qed.

Lemma compare_to_zero unordered d : finite d ->
  dcmp unordered d (nearest_double 0 0) = sign (real d).
Proof. intros Hd. now rewrite dcmp_real. Qed.

Lemma sign_positive x : (0 <? sign x)%Z = Rlt_bool 0 x.
Proof. destruct (sign_cases x) as [[? ->]|[[? ->]|[? ->]]], (Rlt_bool_spec 0 x); easy || lra. Qed.

Lemma sign_negative x : (sign x <? 0)%Z = Rlt_bool x 0.
Proof. destruct (sign_cases x) as [[? ->]|[[? ->]|[? ->]]], (Rlt_bool_spec x 0); easy || lra. Qed.

Lemma ofPoint_result px py qx qy rx ry d :
  finite px -> finite py -> finite qx -> finite qy -> finite rx -> finite ry -> finite d ->
  gives_truth (point_within (position px py) (position qx qy) (position rx ry) (real d))
    (execute Nearness_ofPoint
      [Double px; Double py; Double qx; Double qy; Double rx; Double ry; Double d]).
Proof.
  intros. step_into Nearness_ofPoint.
  rewrite !angle2d_result, !inDisk_result, inStrip_result, compare_to_zero by assumption.
  proceed. rewrite Z.leb_antisym, !sign_positive, !sign_negative. clear.
  unfold gives_truth, position. destruct (Rlt_bool_spec (real d) 0) as [Hd | Hd]; cbn [negb].
  { right. split; [|reflexivity]. intros (a & _ & Hnear).
    assert (Hleast := distance_nonnegative a (real rx, real ry)). lra. }
  case Rlt_bool_spec; intros Hp; [case Rlt_bool_spec; intros Hq|].
  1: rewrite nearest_between by assumption.
  2: rewrite nearest_at_end by assumption.
  3: rewrite nearest_at_start by assumption.
  all: case Rlt_bool_spec; intros Hsign; [right | left]; (split; [lra | reflexivity]).
Qed.

Lemma classify_meets px py qx qy rx ry sx sy : Forall finite [px; py; qx; qy; rx; ry; sx; sy] ->
  exists code, execute SegmentClassifier_classify
    [Double px; Double py; Double qx; Double qy; Double rx; Double ry; Double sx; Double sy] =
    Returned (Int code) /\
  (code <> 0%Z <->
   exists c, common (position px py) (position qx qy) (position rx ry) (position sx sy) c).
Proof.
  intros Hfinite. replace SegmentClassifier_classify
    with Bytecode.Segments.SegmentClassifier_classify by by_evaluation.
  generalize (Theorems.Segments.classify_correct _ _ _ _ _ _ _ _ Hfinite).
  generalize Bytecode.Segments.SegmentClassifier_classify. intros m (code & Hcode & Hrelated).
  exists code. split; [exact Hcode|]. clear - Hrelated.
  destruct code as [|[[| |]|[| |]|]|]; try contradiction.
  - split; [congruence | intros (c & Hc%Hrelated); contradiction].
  - destruct Hrelated as (c & _ & Hc & _). split; [now exists c | discriminate].
  - destruct Hrelated as (c & [Hc _] & _). split; [now exists c | discriminate].
  - destruct Hrelated as (c & [Hc _] & _). split; [now exists c | discriminate].
Qed.

Lemma ofSegments_result px py qx qy rx ry sx sy d :
  Forall finite [px; py; qx; qy; rx; ry; sx; sy; d] ->
  gives_truth
    (segments_within (position px py) (position qx qy) (position rx ry) (position sx sy) (real d))
    (execute Nearness_ofSegments (map Double [px; py; qx; qy; rx; ry; sx; sy; d])).
Proof.
  intros Hfinite. each_of Hfinite. step_into Nearness_ofSegments.
  rewrite compare_to_zero, Z.leb_antisym, sign_negative by assumption.
  unfold gives_truth. destruct (Rlt_bool_spec (real d) 0) as [Hd | Hd]; cbn [negb].
  { right. split; [|reflexivity]. intros (a & b & _ & _ & Hnear).
    assert (Hleast := distance_nonnegative a b). lra. }
  rewrite within_at_an_end by assumption.
  destruct (classify_meets px py qx qy rx ry sx sy) as (code & -> & <-);
    [repeat constructor; assumption|].
  simplify. destruct (Z.eqb_spec code 0) as [Hcode | Hcode]; cbn [negb]; [|auto].
  repeat lazymatch goal with
  | |- context [execute Nearness_ofPoint
      [Double ?ax; Double ?ay; Double ?bx; Double ?b_y; Double ?x; Double ?y; Double d]] =>
    destruct (ofPoint_result ax ay bx b_y x y d) as [[? ->]|[? ->]];
      [assumption .. | proceed; left; split; [tauto | reflexivity] | proceed]
  end.
  right. split; [tauto | reflexivity].
Qed.

(** The JVM keeps the lowest bit of a boolean result. *)
Local Notation forwards callee arity :=
  (bind callee (all_arguments arity) (fun b => Answer (Binary IAnd b (Const (CInt 1))))).

Lemma forwarded_truth claim callee xs : gives_truth claim (execute callee (map Double xs)) ->
  gives_truth claim (follow (map Double xs) (forwards callee (length xs))).
Proof.
  cbn [bind follow eval]. rewrite eval_same_arguments.
  intros [[Hclaim ->]|[Hclaim ->]]; [left | right]; now split.
Qed.

(** Whether some point of pq is within d of r, or an exception that names the first argument that
    is not finite. *)
Theorem pointWithin_correct px py qx qy rx ry d :
  checks_then Distances_pointWithin
    (combine ["px"; "py"; "qx"; "qy"; "rx"; "ry"; "d"]%string [px; py; qx; qy; rx; ry; d])
    (gives_truth (point_within (position px py) (position qx qy) (position rx ry) (real d))).
Proof.
  apply (by_checks _ _ Finite_require (forwards Nearness_ofPoint 7) _ never);
    [reflexivity | by_evaluation .. |].
  intros Hfinite. each_of Hfinite.
  apply (forwarded_truth _ _ [px; py; qx; qy; rx; ry; d]). now apply ofPoint_result.
Qed.

(** Whether some point of pq is within d of some point of rs, or that exception. *)
Theorem segmentsWithin_correct px py qx qy rx ry sx sy d :
  checks_then Distances_segmentsWithin
    (combine ["px"; "py"; "qx"; "qy"; "rx"; "ry"; "sx"; "sy"; "d"]%string
      [px; py; qx; qy; rx; ry; sx; sy; d])
    (gives_truth (segments_within (position px py) (position qx qy) (position rx ry)
      (position sx sy) (real d))).
Proof.
  apply (by_checks _ _ Finite_require (forwards Nearness_ofSegments 9) _ never);
    [reflexivity | by_evaluation .. |].
  intros Hfinite. apply (forwarded_truth _ _ [px; py; qx; qy; rx; ry; sx; sy; d]).
  now apply ofSegments_result.
Qed.
