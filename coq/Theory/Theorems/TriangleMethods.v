(** The public tests on triangles in space, as shipped, for all doubles. *)
(* bytecode: public org.plumbline.Triangles.intersect *)
(* bytecode: public org.plumbline.Triangles.intersectBeyondShared *)
(* bytecode: public org.plumbline.Triangles.intersectsSegment *)
(* bytecode: public org.plumbline.Triangles.intersectsRay *)
(* bytecode: public org.plumbline.Triangles.contains *)
(* bytecode: public org.plumbline.Triangles.segmentCrossing *)
(* bytecode: public org.plumbline.Triangles.rayCrossing *)
From Coq Require Import Bool String List ZArith Reals Lra.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Rounded Trusted.Rings Trusted.Triangles
  Trusted.Segments.Distance Arith.Doubles Rings.Answers Triangles.Lines Triangles.Pairs
    Triangles.Neighbors
    Triangles.Deciding.
From Plumbline Require Theorems.Orient2d Theorems.Orient3d Theorems.CoplanarOrientation
  Theorems.LinePlaneIntersection Theorems.TriangleLines.
From Plumbline Require Import Bytecode.TriangleMethods.
Import ListNotations.
Open Scope R_scope.

Section Methods.
Variable h : heap.
Local Notation decides := (decides h).
Local Notation "[< x , y >]" := (exact x, exact y).
Local Notation on_two m claim a b c p q r := (decides m (a :* b :* c :* p :* q :* r :* [])
  (claim (spot a) (spot b) (spot c) (spot p) (spot q) (spot r))).
Local Notation heights a b c p q r := (alone_above (height (spot p) (spot q) (spot r) (spot a))
  (height (spot p) (spot q) (spot r) (spot b)) (height (spot p) (spot q) (spot r) (spot c))).

(** * What other files prove of their own copies *)

Lemma orient2d_reads ax ay bx b_y px py :
  reads Predicates_orient2d (ax :+ ay :+ bx :+ b_y :+ px :+ py :+ []) h
    (Returned (Int (sign (side [< ax, ay >] [< bx, b_y >] [< px, py >])))).
Proof. by_predicate Theorems.Orient2d.orient2d_exact. Qed.

Lemma orient3d_reads a b c p : reads Predicates_orient3d (a :* b :* c :* p :* []) h
  (Returned (Int (sign (height (spot a) (spot b) (spot c) (spot p))))).
Proof. by_predicate Theorems.Orient3d.orient3d_exact. Qed.

Lemma facing_reads a b c p : reads Predicates_coplanarOrientation (a :* b :* c :* p :* []) h
  (Returned (Int (sign (facing (spot a) (spot b) (spot c) (spot p))))).
Proof. by_predicate Theorems.CoplanarOrientation.coplanarOrientation_exact. Qed.

Lemma line_decides ray a b c p q : decides Lines_meet (a :* b :* c :* p :* q :* [Int (Z.b2z ray)])
  (line_meets ray (spot a) (spot b) (spot c) (spot p) (spot q)).
Proof. by_copy Lines_meet Bytecode.TriangleLines.Lines_meet. apply TriangleLines.meet_decides. Qed.

Lemma contains_decides a b c p : decides Lines_contains (a :* b :* c :* p :* [])
  (in_triangle (spot a) (spot b) (spot c) (spot p)).
Proof.
  by_copy Lines_contains Bytecode.TriangleLines.Lines_contains.
  apply TriangleLines.contains_decides.
Qed.

Lemma shadows_decide ax ay bx b_y x y px py qx qy rx ry :
  decides Shadows_trianglesMeet
    (ax :+ ay :+ bx :+ b_y :+ x :+ y :+ px :+ py :+ qx :+ qy :+ rx :+ ry :+ [])
    (shadows_meet [< ax, ay >] [< bx, b_y >] [< x, y >] [< px, py >] [< qx, qy >] [< rx, ry >]).
Proof.
  by_copy Shadows_trianglesMeet Bytecode.TriangleLines.Shadows_trianglesMeet.
  apply TriangleLines.trianglesMeet_decides.
Qed.

Lemma agree3_decides s t u :
  decides Signs_agree_III [Int (sign s); Int (sign t); Int (sign u)] (agree3 s t u).
Proof. exact (TriangleLines.agree3_decides h s t u). Qed.

(** * Two triangles *)

Lemma isAloneAbove_decides s t u :
  decides Signs_isAloneAbove [Int (sign s); Int (sign t); Int (sign u)] (alone_above s t u).
Proof. unfold alone_above. by_signs; lra. Qed.

Lemma isAloneBelow_decides s t u :
  decides Signs_isAloneBelow [Int (sign s); Int (sign t); Int (sign u)]
    (alone_above (- s) (- t) (- u)).
Proof. unfold alone_above. by_signs; lra. Qed.

Lemma meetAtEdges_decides a b c p q r : on_two Pairs_meetAtEdges triangles_meet a b c p q r.
Proof.
  apply (decides_same _ _ _ _ _ (meet_at_edges _ _ _ _ _ _)). unfold edge_meets.
  deciding (line_decides false); tauto.
Qed.

Lemma meetInPlane_decides a b c p q r : let level x := height (spot p) (spot q) (spot r) (spot x) =
  0 in
  level a -> level b -> level c -> on_two Pairs_meetInPlane triangles_meet a b c p q r.
Proof.
  deciding (orient2d_reads, shadows_decide, meetAtEdges_decides); try assumption.
  1, 2: rewrite (meet_in_plane xy) by (assumption || (cbn; auto)); assumption.
  1, 2: rewrite (meet_in_plane yz) by (assumption || (cbn; auto)); assumption.
  1, 2: rewrite (meet_in_plane zx) by (assumption || (cbn; auto)); assumption.
Qed.

Lemma intervalsMeet_decides a b c p q r : heights a b c p q r -> heights p q r a b c ->
  on_two Pairs_intervalsMeet triangles_meet a b c p q r.
Proof. deciding orient3d_reads; rewrite intervals_meet by assumption; lra. Qed.

(** The callee got the corners in another order. *)
Ltac reordered_pair a b c p q r :=
  lazymatch goal with
  | |- alone_above _ _ _ =>
    rewrite ?(height_turn q r p), ?(height_turn p q r), ?(height_swap p q r), ?(height_swap a b c);
      assumption
  | Hno : ~ triangles_meet _ _ _ _ _ _ |- ~ _ =>
    contradict Hno; auto 4 using meet_turn, meet_swap, meet_turn_second,
      meet_swap_second with nocore
  | _ => auto 4 using meet_turn, meet_swap, meet_turn_second, meet_swap_second with nocore
  end.

Lemma meetFromAbove_decides a b c p q r : heights a b c p q r ->
  on_two Pairs_meetFromAbove triangles_meet a b c p q r.
Proof.
  intros Habove. pose proof Habove as (Ha & Hb & Hc).
  assert (Hswapped : heights a c b p q r) by now split.
  deciding (orient3d_reads, agree3_decides, isAloneAbove_decides, isAloneBelow_decides,
    intervalsMeet_decides,
    meetAtEdges_decides); try solve [reordered_pair (spot a) (spot b) (spot c) (spot p) (spot q)
      (spot r)].
  intros Hmeet%meet_symmetric. revert Hmeet. now apply beside_plane.
Qed.

Lemma pair_decides a b c p q r : on_two Pairs_meet triangles_meet a b c p q r.
Proof.
  deciding (orient3d_reads, agree3_decides, isAloneAbove_decides, isAloneBelow_decides,
    meetFromAbove_decides,
    meetInPlane_decides, meetAtEdges_decides); try assumption;
    try solve [reordered_pair (spot a) (spot b) (spot c) (spot p) (spot q) (spot r)].
  now apply beside_plane.
Qed.

(** * Neighbors *)

Lemma isSame_decides a p : decides Neighbors_isSame (a :* p :* []) (spot a = spot p).
Proof.
  assert (Hequal : forall m n, equal (bare m) (bare n) = true <-> exact m = exact n).
  { intros [m Hm] [n Hn]. unfold equal, real. cbn. rewrite Bcompare_correct by easy.
    destruct (Raux.Rcompare_spec (B2R m) (B2R n)); split; easy || lra. }
  deciding tt; try (intros [= Hx%Hequal Hy%Hequal Hz%Hequal]; congruence).
  apply same_coordinates; now apply Hequal.
Qed.

Lemma isCorner_decides a p q r :
  decides Neighbors_isCorner (a :* p :* q :* r :* []) (In (spot a) [spot p; spot q; spot r]).
Proof. deciding isSame_decides; cbn [In]; intuition congruence. Qed.

Lemma isSecond_decides a b p :
  decides Neighbors_isSecond (a :* b :* p :* []) (spot b = spot p /\ spot a <> spot b).
Proof. deciding isSame_decides; tauto. Qed.

Lemma liesBeyondEdge_decides a b c p :
  decides Neighbors_liesBeyondEdge (a :* b :* c :* p :* [])
    (lies_beyond_edge (spot a) (spot b) (spot c) (spot p)).
Proof. unfold lies_beyond_edge. deciding contains_decides; tauto. Qed.

Lemma meetAlong_decides a b c p : spot a <> spot b ->
  decides Neighbors_meetAlong (a :* b :* c :* p :* [])
    (beyond (spot a) (spot b) (spot c) (spot a) (spot b) (spot p)).
Proof.
  intros Hapart. apply (decides_same _ _ _ _ _ (sharing_an_edge _ _ _ _ Hapart)).
  deciding (orient3d_reads, facing_reads, isSame_decides, liesBeyondEdge_decides); by_cases.
Qed.

Lemma farSideMeets_decides a b c p q : decides Neighbors_farSideMeets (a :* b :* c :* p :* q :* [])
  (far_side_meets (spot a) (spot b) (spot c) (spot p) (spot q)).
Proof.
  unfold far_side_meets. deciding (line_decides false, contains_decides, isSame_decides); tauto.
Qed.

Ltac reordered_neighbors :=
  lazymatch goal with
  | Hno : ~ beyond _ _ _ _ _ _ |- ~ _ => contradict Hno | _ => idtac
  end; auto 4 using beyond_turn, beyond_swap, beyond_turn_second, beyond_swap_second with nocore.

Lemma meetAround_decides a b c p q : decides Neighbors_meetAround (a :* b :* c :* p :* q :* [])
  (beyond (spot a) (spot b) (spot c) (spot a) (spot p) (spot q)).
Proof.
  deciding (isSecond_decides, meetAlong_decides, farSideMeets_decides).
  all: try match goal with
    | Hsecond : _ = _ /\ _ <> _ |- _ => destruct Hsecond as [Hsame Hapart];
      assumption || (rewrite <- Hsame; reordered_neighbors)
    end.
  all: rewrite sharing_a_corner; [tauto|]; intros y [ <-|[ <-|[]]] [Hy|[Hy|[]]];
    apply Classical_Prop.NNPP; auto.
Qed.

Lemma meetFromFirst_decides a b c p q r : In (spot a) [spot p; spot q; spot r] ->
  on_two Neighbors_meetFromFirst beyond a b c p q r.
Proof.
  intros Hcorner. deciding (isSame_decides, meetAround_decides).
  all: try (assert (Hlast : spot a = spot r) by (destruct Hcorner as [|[|[|[]]]]; congruence)).
  all: match goal with Hsame : spot _ = spot _ |- _ => rewrite <- Hsame end; reordered_neighbors.
Qed.

Lemma neighbors_decide a b c p q r : on_two Neighbors_meet beyond a b c p q r.
Proof.
  deciding (isCorner_decides, meetFromFirst_decides, pair_decides); try assumption;
    try solve [reordered_neighbors].
  all: now rewrite sharing_nothing.
Qed.

(** * Crossings *)

Lemma crossing_yields (line : point3 -> point3 -> point3 -> Prop) a b c p q (Q : postcondition) :
  (forall x, line (spot p) (spot q) x -> exists t, x = along t (spot p) (spot q)) ->
  meet (in_triangle (spot a) (spot b) (spot c)) (line (spot p) (spot q)) ->
  (forall v, gives_crossing line (spot a) (spot b) (spot c) (spot p) (spot q) (Returned v) ->
    Q (Returned v) h) ->
  yields Constructions_linePlaneIntersection (p :* q :* a :* b :* c :* []) h Q.
Proof.
  intros Hline Hmeets Hnext.
  by_copy Constructions_linePlaneIntersection
    Bytecode.LinePlaneIntersection.Constructions_linePlaneIntersection.
  lazymatch goal with |- yields ?m ?arguments _ _ =>
    let rec applied fact values :=
      lazymatch values with Double ?x :: ?rest => applied (fact x) rest | [] => fact end in
    let fact := applied LinePlaneIntersection.linePlaneIntersection_correct arguments in
    generalize fact; generalize m
  end.
  intros m Hpoint. unfold constructs_point, checks_then in Hpoint. cbn [find snd] in Hpoint.
  rewrite !is_number in Hpoint. cbn [negb] in Hpoint. destruct Hpoint as [Hlevel Hrising].
  destruct (Req_dec (height (spot a) (spot b) (spot c) (spot p))
    (height (spot a) (spot b) (spot c) (spot q))) as [Hsame|Hother].
  - apply (yields_execute _ _ _ _ _ (Hlevel Hsame)); [discriminate|]. apply Hnext. left. tauto.
  - destruct (Hrising Hother) as (ds & Hresult & (xs & Hsolves) & Hrounded). clear Hlevel Hrising.
    apply (yields_execute _ _ _ _ _ Hresult); [discriminate|]. apply Hnext. right. split; [easy|].
    assert (exists x y z, ds = [x; y; z]) as (x & y & z & ->).
    { pose proof Hsolves as (? & ? & ? & -> & _). apply Hrounded in Hsolves. clear - Hsolves.
      repeat match goal with H : Forall2 _ _ _ |- _ => inversion H; subst; clear H end. eauto. }
    exists x, y, z. split; [reflexivity|]. intros s Hplane%height_in_triangle (t & Hs)%Hline.
    assert (Hnearest : Forall2 is_nearest [cx s; cy s; cz s] [x; y; z]).
    { apply Hrounded. exists (cx s), (cy s), (cz s). split; [easy | split; [exact Hplane|]].
      exists t. rewrite Hs. unfold Geometry.between. cbn. repeat split; ring. }
    clear - Hnearest. repeat match goal with H : Forall2 _ (_ :: _) _ |- _ => inversion_clear H end.
    auto.
Qed.
End Methods.

(** * The public methods *)

Local Open Scope string_scope.
Local Open Scope list_scope.

Definition are_finite (p : corner) := let '(x, y, z) := p in finite x /\ finite y /\ finite z.

Definition requires m (corners : list (string * corner)) :=
  on_corners m corners (fun o => o = Returned Undefined /\ Forall are_finite (map snd corners)).

Ltac each_corner :=
  repeat match goal with |- forall _ : corner, _ => intros [[? ?] ?] end; intros ?h;
  apply yields_answers.

Ltac by_requiring :=
  each_corner; cbn [flat_map app corner_faults map snd]; begin; go;
  repeat match goal with
  | Hsum : is_finite (_ ⊕ _) = true |- _ => apply dadd_finite in Hsum as (? & ? & _);
    unfold finite in *
  | Hterm : is_finite ?x = true |- context [is_finite ?x] => rewrite Hterm
  end;
  repeat (require_finite Finite_require; go); repeat constructor; assumption.

Lemma requireTriangle_requires : forall a b c,
  requires Triangles_requireTriangle [("a", a); ("b", b); ("c", c)].
Proof. by_requiring. Qed.

Lemma requireP_requires : forall p, requires Triangles_requireP [("p", p)].
Proof. by_requiring. Qed.

Lemma requireQ_requires : forall q, requires Triangles_requireQ [("q", q)].
Proof. by_requiring. Qed.

Lemma requireR_requires : forall r, requires Triangles_requireR [("r", r)].
Proof. by_requiring. Qed.

Local Notation faults_of := (flat_map (fun '(name, p) => corner_faults name p)).

(** [Q] is what the caller goes on to do. It must throw these corners' faults, and then others. *)
Lemma yields_required m corners later h (Q : postcondition) : requires m corners ->
  (forall message rest, faults_of (corners ++ later) = message :: rest -> Q (Thrown message) h) ->
  (faults_of (corners ++ later) = faults_of later -> Forall are_finite (map snd corners) ->
    Q (Returned Undefined) h) ->
  yields m (flat_map (fun '(_, (x, y, z)) => [Double x; Double y; Double z]) corners) h Q.
Proof.
  rewrite flat_map_app. intros Hrequires Hfault Hfine.
  apply (answers_yields _ _ _ _ _ _ (Hrequires h)).
  - intros message rest Hfaults. eapply Hfault. now rewrite Hfaults.
  - intros Hnone o [-> Hfinite]. apply Hfine; [now rewrite Hnone | easy].
Qed.

Ltac required corners later fact :=
  refine (yields_required _ corners later _ _ fact _ _); cbn [app map snd];
  [ intros ? ? ->; returned; exact (conj eq_refl eq_refl)
  | let Hfinite := fresh in intros -> Hfinite; rewrite ?Forall_cons_iff in Hfinite;
    cbn [are_finite] in Hfinite; decompose [and] Hfinite; clear Hfinite; returned ].

(** Goes through this class's own methods. *)
Ltac requiring :=
  repeat lazymatch goal with
  | |- from _ _ _ _ _ _ => straight; settle
  | |- yields Triangles_intersectsSegment _ _ _ => begin
  | |- yields Triangles_intersectsRay _ _ _ => begin
  | |- resume _ _ _ _ _ _ (Returned (Int (Z.land ?z 1))) _ => change (Z.land z 1) with z; returned
  | |- context [faults_of (("a", ?a) :: ("b", ?b) :: ("c", ?c) :: ?later)] =>
    required [("a", a); ("b", b); ("c", c)] later (requireTriangle_requires a b c)
  | |- context [faults_of (("p", ?s) :: ?later)] => required [("p", s)] later (requireP_requires s)
  | |- context [faults_of (("q", ?q) :: ?later)] => required [("q", q)] later (requireQ_requires q)
  | |- context [faults_of [("r", ?r)]] =>
    required [("r", r)] (@nil (string * corner)) (requireR_requires r)
  end.

(** Leaves the call that does the work, on finite points. *)
Ltac on_finite_corners :=
  each_corner;
  lazymatch goal with
  | |- yields ?m ?arguments ?h ?Q =>
    let arguments := eval cbn in arguments in change (yields m arguments h Q)
  end; begin; requiring;
  repeat match goal with
  | Hx : finite ?x, Hy : finite ?y, Hz : finite ?z |- context [place (?x, ?y, ?z)] =>
    change (place (x, y, z)) with (spot (point_of Hx Hy Hz))
  end.

Ltac by_decision fact :=
  let rec applied fact values :=
    lazymatch values with
    | Double ?x :: Double ?y :: Double ?z :: ?rest =>
      lazymatch goal with
      | Hx : finite x, Hy : finite y, Hz : finite z |- _ =>
        applied (fact (point_of Hx Hy Hz)) rest
      end
    | _ => fact
    end in
  lazymatch goal with
  | |- yields _ ?arguments _ _ => let fact :=
    applied fact arguments in apply (yields_decision _ _ _ _ _ fact)
  end; intros ?Hclaim; returned; requiring.

Ltac truthfully := (split; [reflexivity|]); (left + right); (split; [|reflexivity]).

(** Two closed triangles, flat or not, are said to intersect exactly if they share a point. *)
Theorem intersect_correct : forall a b c p q r : corner,
  on_corners Triangles_intersect [("a", a); ("b", b); ("c", c); ("p", p); ("q", q); ("r", r)]
    (gives_truth (meet (in_triangle (place a) (place b) (place c))
      (in_triangle (place p) (place q) (place r)))).
Proof. on_finite_corners. by_decision (pair_decides h); truthfully; exact Hclaim. Qed.

(** The same for a point that is neither a shared corner nor between two. *)
Theorem intersectBeyondShared_correct : forall a b c p q r : corner,
  on_corners Triangles_intersectBeyondShared [("a", a); ("b", b); ("c", c); ("p", p); ("q", q);
    ("r", r)]
    (gives_truth (meet_beyond_shared (place a) (place b) (place c) (place p) (place q) (place r))).
Proof. on_finite_corners. by_decision (neighbors_decide h); truthfully; exact Hclaim. Qed.

(** A triangle and a closed segment. *)
Theorem intersectsSegment_correct : forall a b c p q : corner,
  on_corners Triangles_intersectsSegment [("a", a); ("b", b); ("c", c); ("p", p); ("q", q)]
    (gives_truth (meet (in_triangle (place a) (place b) (place c))
      (in_segment (place p) (place q)))).
Proof.
  on_finite_corners. by_decision (line_decides h false); truthfully;
    now rewrite <- line_meets_segment.
Qed.

(** A triangle and the ray from p through q. *)
Theorem intersectsRay_correct : forall a b c p q : corner,
  on_corners Triangles_intersectsRay [("a", a); ("b", b); ("c", c); ("p", p); ("q", q)]
    (gives_truth (meet (in_triangle (place a) (place b) (place c)) (in_ray (place p) (place q)))).
Proof.
  on_finite_corners. by_decision (line_decides h true); truthfully; now rewrite <- line_meets_ray.
Qed.

(** A triangle and a point. *)
Theorem contains_correct : forall a b c p : corner,
  on_corners Triangles_contains [("a", a); ("b", b); ("c", c); ("p", p)]
    (gives_truth (in_triangle (place a) (place b) (place c) (place p))).
Proof. on_finite_corners. by_decision (contains_decides h); truthfully; exact Hclaim. Qed.

Ltac by_crossing h line ray meaning :=
  by_decision (line_decides h ray); rewrite meaning in *; [split; [reflexivity | left; tauto]|];
  match goal with Hmeets :
    meet _ _ |- _ => refine (crossing_yields h line _ _ _ _ _ _ _ Hmeets _) end;
  [intros x (t & _ & Hx); now exists t | intros v Hcrossing; returned; requiring; now split].

(** The point where a segment passes through a triangle is rounded to the nearest doubles. *)
Theorem segmentCrossing_correct : forall a b c p q : corner,
  on_corners Triangles_segmentCrossing [("a", a); ("b", b); ("c", c); ("p", p); ("q", q)]
    (gives_crossing in_segment (place a) (place b) (place c) (place p) (place q)).
Proof. on_finite_corners. by_crossing h in_segment false line_meets_segment. Qed.

(** And so is that where a ray does. *)
Theorem rayCrossing_correct : forall a b c p q : corner,
  on_corners Triangles_rayCrossing [("a", a); ("b", b); ("c", c); ("p", p); ("q", q)]
    (gives_crossing in_ray (place a) (place b) (place c) (place p) (place q)).
Proof. on_finite_corners. by_crossing h in_ray true line_meets_ray. Qed.
