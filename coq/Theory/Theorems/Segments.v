(** The segment test, as shipped, is exact for all finite doubles. *)
(* bytecode: org.plumbline.construction.SegmentClassifier.classify *)
From Coq Require Import List ZArith Reals Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Segments.Calls Trusted.Statements Bytecode.Segments
  Trusted.Segments.Spec Segments.Transversal Segments.Collinear.
From Plumbline Require Theorems.Orient2d.
Import ListNotations.
Open Scope R_scope.

Lemma orient2d_side : forall px py qx qy rx ry,
  finite px -> finite py -> finite qx -> finite qy -> finite rx -> finite ry ->
  execute Predicates_orient2d [Double px; Double py; Double qx; Double qy; Double rx; Double ry]
  = Returned (Int (sign (side (real px, real py) (real qx, real qy) (real rx, real ry)))).
Proof.
  intros px py qx qy rx ry Hpx Hpy Hqx Hqy Hrx Hry.
  replace Predicates_orient2d with Bytecode.Orient2d.Predicates_orient2d by by_evaluation.
  generalize (Theorems.Orient2d.orient2d_exact px py qx qy rx ry).
  generalize Bytecode.Orient2d.Predicates_orient2d. intros m Hexact.
  etransitivity; [apply Hexact |]. cbn [find snd]. now rewrite Hpx, Hpy, Hqx, Hqy, Hrx, Hry.
Qed.

Lemma dcmp_finite : forall unordered a b, finite a -> finite b ->
  dcmp unordered a b = comparison_value (Rcompare (real a) (real b)).
Proof. intros unordered a b Ha Hb. unfold dcmp. now rewrite Bcompare_correct. Qed.

Lemma extrema_result : forall a b, finite a -> finite b -> exists low high,
  execute SegmentClassifier_min [Double a; Double b] = Returned (Double low) /\
  execute SegmentClassifier_max [Double a; Double b] = Returned (Double high) /\
  finite low /\ finite high /\
  real low = Rmin (real a) (real b) /\ real high = Rmax (real a) (real b).
Proof.
  intros a b Ha Hb. enter SegmentClassifier_min. enter SegmentClassifier_max.
  rewrite dcmp_finite by assumption.
  destruct (Rcompare_spec (real a) (real b)); do 2 eexists;
    repeat split; try assumption; split_extrema; lra.
Qed.

Lemma overlapSign_result : forall p q r s, finite p -> finite q -> finite r -> finite s ->
  execute SegmentClassifier_overlapSign [Double p; Double q; Double r; Double s]
  = Returned (Int (sign (shared (real p) (real q) (real r) (real s)))).
Proof.
  intros p q r s Hp Hq Hr Hs. enter SegmentClassifier_overlapSign. unfold shared, sign.
  destruct (extrema_result p q Hp Hq) as (low & high & -> & -> & Hlow & Hhigh & <- & <-).
  destruct (extrema_result r s Hr Hs) as (low' & high' & -> & -> & Hlow' & Hhigh' & <- & <-).
  destruct (extrema_result low low' Hlow Hlow') as (_ & start & _ & -> & _ & Hstart & _ & <-).
  destruct (extrema_result high high' Hhigh Hhigh') as (finish & _ & -> & _ & Hfinish & _ & <- & _).
  simplify. rewrite !dcmp_finite by assumption.
  destruct (Rcompare_spec (real start) (real finish)), (Rcompare_spec (real finish) (real start)),
    (Rcompare_spec (real finish - real start) 0); reflexivity || lra.
Qed.

(** For finite doubles, the code that [classify] returns is the true relation of the segments. *)
Theorem classify_correct : forall px py qx qy rx ry sx sy,
  Forall finite [px; py; qx; qy; rx; ry; sx; sy] ->
  exists code, returns SegmentClassifier_classify [px; py; qx; qy; rx; ry; sx; sy] code /\
    related (real px, real py) (real qx, real qy) (real rx, real ry) (real sx, real sy) code.
Proof.
  intros px py qx qy rx ry sx sy Hfinite. each_of Hfinite. unfold returns, call.
  step_into SegmentClassifier_classify. rewrite !orient2d_side, !overlapSign_result by assumption.
  simplify. set (p := (real px, real py)). set (q := (real qx, real qy)).
  set (r := (real rx, real ry)). set (s := (real sx, real sy)).
  pose proof (collinear_related p q r s) as Hcollinear. cbn [p q r s fst snd] in Hcollinear.
  clearbody p q r s. revert Hcollinear.
  generalize (shared (real px) (real qx) (real rx) (real sx))
    (shared (real py) (real qy) (real ry) (real sy)).
  clear. intros width height Hcollinear. unfold sign.
  destruct (Rcompare_spec (side p q r) 0) as [Hr | Hr | Hr],
    (Rcompare_spec (side p q s) 0) as [Hs | Hs | Hs],
    (Rcompare_spec (side r s p) 0) as [Hp | Hp | Hp],
    (Rcompare_spec (side r s q) 0) as [Hq | Hq | Hq];
    try (eexists; split; [reflexivity | clear Hcollinear]).
  all: try lazymatch goal with
    | |- related _ _ _ _ 0 => apply one_side_disjoint; nra
    | |- related _ _ _ _ 1 => apply straddling_crossing; nra
    | |- related _ _ _ _ 2 => apply straddling_touching; nra
    end.
  destruct (Hcollinear Hr Hs Hp Hq) as (Hdisjoint & Htouching & Hoverlapping).
  destruct (Rcompare_spec width 0), (Rcompare_spec height 0);
    (eexists; split; [reflexivity | cbn [related]; tauto]).
Qed.
