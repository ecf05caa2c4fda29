(** The tests of a triangle against a segment or a ray, and their shadows in the plane. *)
(* bytecode: org.plumbline.triangle.Lines.meet *)
(* bytecode: org.plumbline.triangle.Lines.contains *)
(* bytecode: org.plumbline.triangle.Shadows.trianglesMeet *)
From Coq Require Import Bool List ZArith Reals Lra.
From Flocq Require Import Raux BinarySingleNaN.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Segments.Distance Trusted.Triangles
  Arith.Doubles Overlay.Boxes
  Triangles.Lines Triangles.Deciding Bytecode.TriangleLines.
From Plumbline Require Theorems.Orient2d Theorems.Orient3d.
Import ListNotations.
Open Scope R_scope.

Section Methods.
Variable h : heap.
Local Notation decides := (decides h).
Local Notation "[< x , y >]" := (exact x, exact y).
Local Notation flag ray := [Int (Z.b2z ray)].

Lemma orient2d_reads ax ay bx b_y px py :
  reads Predicates_orient2d (ax :+ ay :+ bx :+ b_y :+ px :+ py :+ []) h
    (Returned (Int (sign (side [< ax, ay >] [< bx, b_y >] [< px, py >])))).
Proof. by_predicate Theorems.Orient2d.orient2d_exact. Qed.

Lemma orient3d_reads a b c p : reads Predicates_orient3d (a :* b :* c :* p :* []) h
  (Returned (Int (sign (height (spot a) (spot b) (spot c) (spot p))))).
Proof. by_predicate Theorems.Orient3d.orient3d_exact. Qed.

Lemma agree_decides s t :
  decides Signs_agree_II [Int (sign s); Int (sign t)] (0 < s /\ 0 < t \/ s < 0 /\ t < 0).
Proof. by_signs; lra. Qed.

Lemma agree3_decides s t u :
  decides Signs_agree_III [Int (sign s); Int (sign t); Int (sign u)] (agree3 s t u).
Proof. unfold agree3. by_signs; lra. Qed.

Lemma differ_decides s t :
  decides Signs_differ [Int (sign s); Int (sign t)] (0 < s /\ t < 0 \/ s < 0 /\ 0 < t).
Proof. by_signs; lra. Qed.

Lemma reachesDownTo_decides limit p q ray : finite limit -> finite p -> finite q ->
  decides Shadows_reachesDownTo (Double limit :: Double p :: Double q :: flag ray)
    (reaches_down_to ray (real limit) (real p) (real q)).
Proof.
  deciding tt; rewrite ?at_most_real, ?less_real in * by assumption; unfold reaches_down_to.
  all: destruct (Rle_bool_spec (real p) (real limit)), (Rle_bool_spec (real q) (real limit)),
    (Rlt_bool_spec (real q) (real p)); try discriminate; intuition (congruence || lra).
Qed.

Lemma overlap_decides a b p q ray : decides Shadows_overlap (a :+ b :+ p :+ q :+ flag ray)
  (overlap ray (exact a) (exact b) (exact p) (exact q)).
Proof.
  assert (Hmax : forall x y, finite x -> finite y -> finite (dmax x y))
    by (intros x y Hx Hy; now destruct (dmax_real x y Hx Hy) as [[-> | ->] _]).
  eapply decides_same.
  - rewrite overlap_by_limits, <- !opp_real, <- !(fun x y Hx Hy => proj2 (dmax_real x y Hx Hy))
      by auto using opp_finite, is_number. reflexivity.
  - deciding reachesDownTo_decides; auto using opp_finite, is_number; tauto.
Qed.

Lemma lineMeetsSegment_decides ax ay bx b_y px py qx qy ray :
  decides Shadows_lineMeetsSegment (ax :+ ay :+ bx :+ b_y :+ px :+ py :+ qx :+ qy :+ flag ray)
    (meets_segment ray [< ax, ay >] [< bx, b_y >] [< px, py >] [< qx, qy >]).
Proof.
  apply (decides_same _ _ _ _ _ (meets_segment_by_sides _ _ _ _ _)). cbn [fst snd].
  deciding (orient2d_reads, agree_decides, overlap_decides); by_cases.
Qed.

Lemma surrounds_decides ax ay bx b_y x y px py :
  decides Shadows_surrounds (ax :+ ay :+ bx :+ b_y :+ x :+ y :+ px :+ py :+ [])
    (surrounds [< ax, ay >] [< bx, b_y >] [< x, y >] [< px, py >]).
Proof. deciding (orient2d_reads, agree3_decides); assumption. Qed.

Lemma lineMeetsEdges_decides ax ay bx b_y x y px py qx qy ray :
  decides Shadows_lineMeetsEdges
    (ax :+ ay :+ bx :+ b_y :+ x :+ y :+ px :+ py :+ qx :+ qy :+ flag ray)
    (meets_edges ray [< ax, ay >] [< bx, b_y >] [< x, y >] [< px, py >] [< qx, qy >]).
Proof. unfold meets_edges. deciding lineMeetsSegment_decides; tauto. Qed.

Lemma lineMeetsTriangle_decides ax ay bx b_y x y px py qx qy ray :
  decides Shadows_lineMeetsTriangle
    (ax :+ ay :+ bx :+ b_y :+ x :+ y :+ px :+ py :+ qx :+ qy :+ flag ray)
    (meets_shadow ray [< ax, ay >] [< bx, b_y >] [< x, y >] [< px, py >] [< qx, qy >]).
Proof.
  apply (decides_same _ _ _ _ _ (meets_shadow_by_edges _ _ _ _ _ _)).
  deciding (surrounds_decides, lineMeetsEdges_decides); tauto.
Qed.

Lemma trianglesMeet_decides ax ay bx b_y x y px py qx qy rx ry :
  decides Shadows_trianglesMeet
    (ax :+ ay :+ bx :+ b_y :+ x :+ y :+ px :+ py :+ qx :+ qy :+ rx :+ ry :+ [])
    (shadows_meet [< ax, ay >] [< bx, b_y >] [< x, y >] [< px, py >] [< qx, qy >] [< rx, ry >]).
Proof.
  apply (decides_same _ _ _ _ _ (shadows_meet_by_edges _ _ _ _ _ _)).
  deciding (surrounds_decides, fun a b c d e f g i j k =>
    lineMeetsTriangle_decides a b c d e f g i j k false); tauto.
Qed.

Lemma meet_decides ray a b c p q : decides Lines_meet (a :* b :* c :* p :* q :* flag ray)
  (line_meets ray (spot a) (spot b) (spot c) (spot p) (spot q)).
Proof.
  apply (decides_same _ _ _ _ _ (line_meets_by_sides _ _ _ _ _ _)). unfold xy, yz, zx.
  cbn [cx cy cz spot fst snd].
  deciding (orient3d_reads, agree_decides, differ_decides, lineMeetsTriangle_decides); by_cases.
Qed.

Lemma contains_decides a b c p : decides Lines_contains (a :* b :* c :* p :* [])
  (in_triangle (spot a) (spot b) (spot c) (spot p)).
Proof. deciding (meet_decides false); now rewrite <- line_meets_point. Qed.
End Methods.

(** For finite doubles, the test of a point against a triangle gives the true answer. *)
Theorem contains_correct h ax ay az bx b_y bz x y z px py pz :
  Forall finite [ax; ay; az; bx; b_y; bz; x; y; z; px; py; pz] -> exists o,
  reads Lines_contains (map Double [ax; ay; az; bx; b_y; bz; x; y; z; px; py; pz]) h o /\
  gives_truth (in_triangle (place (ax, ay, az)) (place (bx, b_y, bz)) (place (x, y, z))
    (place (px, py, pz))) o.
Proof.
  rewrite !Forall_cons_iff.
  intros (Hax & Hay & Haz & Hbx & Hby & Hbz & Hx & Hy & Hz & Hpx & Hpy & Hpz & _).
  destruct (contains_decides h (point_of Hax Hay Haz) (point_of Hbx Hby Hbz) (point_of Hx Hy Hz)
    (point_of Hpx Hpy Hpz))
    as [o after Hends Hdecision]. destruct Hdecision; eexists; (split; [exact Hends|]);
      [right | left]; now split.
Qed.
