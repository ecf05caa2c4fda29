(** The public methods on segments, as shipped, for all doubles. *)
(* bytecode: public org.plumbline.Constructions.segmentRelation *)
(* bytecode: public org.plumbline.Constructions.segmentIntersection *)
(* bytecode: public org.plumbline.Constructions.segmentOverlap *)
From Coq Require Import String List ZArith Reals Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Segments.Calls Constructions.Cascade Bytecode.SegmentMethods
  Trusted.Rounded Trusted.Grid.Spec Trusted.Segments.Spec Trusted.Segments.Results
  Segments.Transversal Segments.Ends.
From Plumbline Require Theorems.Segments Theorems.LineIntersection.
Import ListNotations.
Open Scope R_scope.

Definition decides (o : outcome) (P : Prop) : Prop :=
  (o = Returned (Int 1) /\ P) \/ (o = Returned (Int 0) /\ ~ P).

Lemma isBefore_result ax ay bx b_y : finite ax -> finite ay -> finite bx -> finite b_y ->
  decides (execute Segments_isBefore [Double ax; Double ay; Double bx; Double b_y])
    (precedes (position ax ay) (position bx b_y)).
Proof.
  intros. step_into Segments_isBefore. rewrite !dcmp_real by assumption. unfold precedes.
  cbn [position fst snd].
  destruct (Rcompare_spec (real ax) (real bx)), (Rcompare_spec (real ay) (real b_y));
    (left + right); (split; [reflexivity | lra]).
Qed.

Ltac compare_points :=
  lazymatch goal with
  | |- context [execute Segments_isBefore [Double ?a; Double ?b; Double ?c; Double ?d]] =>
    destruct (isBefore_result a b c d) as [[-> ?]|[-> ?]]; [assumption .. | proceed | proceed]
  end.

Lemma contains_result px py qx qy x y :
  finite px -> finite py -> finite qx -> finite qy -> finite x -> finite y ->
  decides (execute Segments_contains [Double px; Double py; Double qx; Double qy; Double x;
    Double y])
    (on_segment (position px py) (position qx qy) (position x y)).
Proof.
  intros. unfold decides. rewrite on_segment_by_order. step_into Segments_contains.
  replace Predicates_orient2d with Bytecode.Segments.Predicates_orient2d by by_evaluation.
  rewrite Theorems.Segments.orient2d_side by assumption.
  fold (position px py) (position qx qy) (position x y).
  proceed. generalize (side (position px py) (position qx qy) (position x y)). intros turn.
  assert (Hturn : if (sign turn =? 0)%Z then turn = 0 else turn <> 0)
    by (destruct (sign_cases turn) as [[? ->]|[[? ->]|[? ->]]]; cbn; lra).
  destruct (sign turn =? 0)%Z; repeat compare_points; cbn [negb];
    ((left; split; [reflexivity|]) || (right; split; [reflexivity|])); tauto.
Qed.

Section Segments.
Variables px py qx qy rx ry sx sy : double.
Hypothesis all_finite : Forall finite [px; py; qx; qy; rx; ry; sx; sy].
Local Notation arguments :=
  [Double px; Double py; Double qx; Double qy; Double rx; Double ry; Double sx; Double sy].
Local Notation meet f := (f (position px py) (position qx qy) (position rx ry) (position sx sy)).

Lemma classify_result : let o := execute SegmentClassifier_classify arguments in
  (o = Returned (Int 0) /\ meet disjoint) \/ (o = Returned (Int 1) /\ meet crossing) \/
  (o = Returned (Int 2) /\ meet touching) \/ (o = Returned (Int 3) /\ meet overlapping).
Proof.
  replace SegmentClassifier_classify with Bytecode.Segments.SegmentClassifier_classify
    by by_evaluation.
  generalize (Theorems.Segments.classify_correct _ _ _ _ _ _ _ _ all_finite).
  generalize Bytecode.Segments.SegmentClassifier_classify. intros m (code & Hcode & Hrelated).
  unfold returns, call in Hcode. cbn [map] in Hcode. rewrite Hcode.
  destruct code as [|[[| |]|[| |]|]|]; try contradiction; auto 6.
Qed.

Lemma touchingEnd_result : meet touching ->
  let is_end i c := execute Segments_touchingEnd arguments = Returned (Int i) /\
    unique (meet common) c in
  is_end 0%Z (position px py) \/ is_end 1%Z (position qx qy) \/
  is_end 2%Z (position rx ry) \/ is_end 3%Z (position sx sy).
Proof.
  intros (c & [Hc Honly] & Hend). assert (Hfinite := all_finite). each_of Hfinite. cbv beta zeta.
  assert (Hunique : forall d, meet common d -> unique (meet common) d) by (intros d <-%Honly;
    now split).
  destruct (has_its_ends (position px py) (position qx qy)),
    (has_its_ends (position rx ry) (position sx sy)).
  step_into Segments_touchingEnd.
  destruct (contains_result px py qx qy rx ry) as [[-> Hr]|[-> Hr]]; try assumption; proceed.
  { right. right. left. now split; [|apply Hunique; split]. }
  destruct (contains_result px py qx qy sx sy) as [[-> Hs]|[-> Hs]]; try assumption; proceed.
  { right. right. right. now split; [|apply Hunique; split]. }
  destruct (contains_result rx ry sx sy px py) as [[-> Hp]|[-> Hp]]; try assumption; proceed.
  { left. now split; [|apply Hunique; split]. }
  right. left. split; [reflexivity|]. apply Hunique.
  destruct Hend as [<-|[<-|[<-|[<-|[]]]]]; now destruct Hc.
Qed.

Lemma relation_result : meet gives_relation (execute Segments_relation arguments).
Proof.
  step_into Segments_relation. unfold gives_relation.
  destruct classify_result as [[-> ?]|[[-> ?]|[[-> ?]|[-> ?]]]]; proceed; cbn [append]; auto 6.
Qed.

Lemma plus_zero d : finite d ->
  real (d ⊕ nearest_double 0 0) = real d /\ is_nearest (real d) (d ⊕ nearest_double 0 0).
Proof.
  clear. destruct d as [s| | |s m e Hbounded]; try discriminate; intros Fd.
  - replace (_ ⊕ _) with (B754_zero false : double) by now destruct s. split; [reflexivity|].
    apply finite_is_nearest; [easy | symmetry; apply rnd_0 | symmetry; apply Rlt_bool_false,
      Rle_refl].
  - split; [reflexivity|]. apply nonzero_is_nearest; [easy | symmetry; apply rnd_real|].
    intros Hzero%(eq_0_F2R radix2). now destruct s.
Qed.

Lemma intersection_result : meet gives_intersection (execute Segments_intersection arguments).
Proof.
  assert (Hfinite := all_finite). each_of Hfinite. step_into Segments_intersection.
  destruct classify_result as [[-> Hmeet]|[[-> Hmeet]|[[-> Hmeet]|[-> Hmeet]]]]; proceed.
  1, 4: left; split; [apply not_unique; auto | reflexivity].
  - replace LineIntersectionConstruction_point with
      Bytecode.LineIntersection.LineIntersectionConstruction_point
      by by_evaluation.
    generalize (Theorems.LineIntersection.point_correct px py qx qy rx ry sx sy).
    unfold constructs_point, checks_then, call. cbn [find snd map].
    repeat match goal with F : finite _ |- _ => rewrite F; clear F end. cbn [negb].
    intros [_ (ds & -> & _ & Hnearest)].
    + apply crossing_is_transversal in Hmeet. contradict Hmeet. now apply Rminus_diag_uniq.
    + destruct Hmeet as ([x y] & Hunique & _). right. exists (x, y). split; [exact Hunique|].
      destruct Hunique as [[Hfirst%side_on_segment Hsecond%side_on_segment] _].
      assert (Hxy : Forall2 is_nearest [x; y] ds) by (apply Hnearest; now exists x, y).
      inversion_clear Hxy as [|? u ? ? Hx Hrest]. inversion_clear Hrest as [|? v ? ? Hy Hnone].
      inversion_clear Hnone. now exists u, v.
  - destruct (touchingEnd_result Hmeet) as [[-> Hend]|[[-> Hend]|[[-> Hend]|[-> Hend]]]]; proceed.
    all: right; eexists; split; [exact Hend|]; do 2 eexists.
    all: split; [|split; [|reflexivity]]; now apply plus_zero.
Qed.

Lemma ofOrdered_result region :
  ~ precedes (position qx qy) (position px py) -> ~ precedes (position sx sy) (position rx ry) ->
  meet overlapping -> (forall c, region c <-> meet common c) ->
  gives_segment region (execute Segments_ofOrdered arguments).
Proof.
  intros Hpq Hrs Hmeet Hregion. assert (Hfinite := all_finite). each_of Hfinite.
  assert (Hends : forall ax ay bx b_y, finite ax -> finite ay -> finite bx -> finite b_y ->
    precedes (position ax ay) (position bx b_y) /\
    (forall c, meet common c <-> on_segment (position ax ay) (position bx b_y) c) ->
    let point x y := point_object (x ⊕ nearest_double 0 0) (y ⊕ nearest_double 0 0) in
    gives_segment region (Returned (optional
      [Object "org/plumbline/Segment2(start, end)" [point ax ay;
      point bx b_y]]))).
  { intros ax ay bx b_y [Rax Nax]%plus_zero [Ray Nay]%plus_zero [Rbx Nbx]%plus_zero
      [Rby Nby]%plus_zero [Horder Hsame].
    do 4 eexists. split; [|split; [|split; [|reflexivity]]].
    - repeat apply Forall_cons; [congruence .. | apply Forall_nil].
    - unfold position. now rewrite Rax, Ray, Rbx, Rby.
    - intros c. unfold position. rewrite Rax, Ray, Rbx, Rby, Hregion. apply Hsame. }
  step_into Segments_ofOrdered.
  repeat compare_points; apply Hends; try assumption; apply ordered_overlap; auto.
Qed.
End Segments.

Lemma overlap_result px py qx qy rx ry sx sy : Forall finite [px; py; qx; qy; rx; ry; sx; sy] ->
  gives_overlap (position px py) (position qx qy) (position rx ry) (position sx sy)
    (execute Segments_overlap (map Double [px; py; qx; qy; rx; ry; sx; sy])).
Proof.
  intros Hfinite. step_into Segments_overlap.
  destruct (classify_result _ _ _ _ _ _ _ _ Hfinite)
    as [[-> Hmeet]|[[-> Hmeet]|[[-> Hmeet]|[-> Hmeet]]]]; proceed.
  1: left; split; [intros (c & _ & Hc & _); now apply (Hmeet c) | reflexivity].
  1, 2: left; split; [intros Hwide; destruct Hmeet as (c & Hc & _); revert Hc; apply not_unique;
    now right | reflexivity].
  right. each_of Hfinite. destruct Hmeet as (c & d & Hmeet).
  assert (Hreversed := fun p q c => proj1 (on_segment_reversed p q c)).
  assert (Hasymmetric : forall a b, precedes a b -> ~ precedes b a) by (clear; unfold precedes;
    intros; lra).
  compare_points; step_into Segments_ofFirstOrdered; compare_points; apply ofOrdered_result;
    auto 10.
  all: unfold overlapping, common in *; try exists c, d; intuition auto.
Qed.

Local Notation names := ["px"; "py"; "qx"; "qy"; "rx"; "ry"; "sx"; "sy"]%string.

Lemma after_checks m callee xs (claim : outcome -> Prop) : length xs = 8%nat ->
  shape never m 8 = Await Constructions_requireFinite (all_arguments 8)
    (bind callee (all_arguments 8) Answer) ->
  (Forall finite xs -> claim (execute callee (map Double xs))) ->
    checks_then m (combine names xs) claim.
Proof.
  intros Hlength Hshape Hclaim.
  assert (Hchecks : checks_then Constructions_requireFinite (combine names xs)
    (fun o => o = Returned Undefined /\ Forall finite xs)).
  { apply (by_checks names xs Finite_require (Answer (Const CBlank)) _ never);
      [exact Hlength | by_evaluation .. | now split]. }
  revert Hshape Hchecks. generalize Constructions_requireFinite. intros checks Hshape.
  unfold checks_then. rewrite (proj1 (all_finite_iff names xs Hlength)).
  rewrite (call_shape never m), Hlength, Hshape, <- Hlength. cbn [follow].
  rewrite follow_tail_call, eval_same_arguments.
  fold (call checks xs).
  destruct (find _ _) as [[]|]; [now intros -> | now intros [-> ?%Hclaim]].
Qed.

(** The true relation of the segments, or an exception that names the first argument that is not
    finite. *)
Theorem segmentRelation_correct px py qx qy rx ry sx sy :
  checks_then Constructions_segmentRelation (combine names [px; py; qx; qy; rx; ry; sx; sy])
    (gives_relation (position px py) (position qx qy) (position rx ry) (position sx sy)).
Proof. apply after_checks with Segments_relation; [by_evaluation .. | apply relation_result]. Qed.

(** The rounded common point if there is exactly one, and otherwise nothing; or that exception. *)
Theorem segmentIntersection_correct px py qx qy rx ry sx sy :
  checks_then Constructions_segmentIntersection (combine names [px; py; qx; qy; rx; ry; sx; sy])
    (gives_intersection (position px py) (position qx qy) (position rx ry) (position sx sy)).
Proof. apply after_checks with Segments_intersection;
  [by_evaluation .. | apply intersection_result]. Qed.

(** Exactly the common points if there are several, and otherwise nothing; or that exception. *)
Theorem segmentOverlap_correct px py qx qy rx ry sx sy :
  checks_then Constructions_segmentOverlap (combine names [px; py; qx; qy; rx; ry; sx; sy])
    (gives_overlap (position px py) (position qx qy) (position rx ry) (position sx sy)).
Proof. apply after_checks with Segments_overlap; [by_evaluation .. | apply overlap_result]. Qed.
