(** What the checker of overlays, as shipped, accepts is the result of the operation. *)
(* bytecode: public org.plumbline.OverlayCertificates.accepts *)
From Coq Require Import Bool String List ZArith Reals Lia Lra.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Certificates Trusted.Overlay
  Overlay.Conditions Overlay.Arrays Overlay.Global Checker.Running Checker.Examples.
From Plumbline Require Theorems.CertificateTables Theorems.Orient2d Theorems.TubeTests
  Theorems.OverlayLabels.
From Plumbline Require Import Bytecode.OverlayCertificates.
Import ListNotations.
Open Scope Z_scope.

(** The checker keeps its arrays in fields. *)
Ltac evaluated term ::=
  eval cbv beta iota zeta delta [obligation onward same_pc is_head relates Semantics.step lookup
    N.eqb Pos.eqb constant_value apply_unary apply_binary may_throw is_undefined andb nth app] in
      term.

Section Methods.
Variable h : heap.
Local Notation tests m arguments := (accepts_only_if m arguments h).
Local Notation gives m arguments v := (reads m arguments h (Returned v)).
Local Notation all_finite xs := (each 0 (size xs) (fun k => finite (double_of xs k))).

(** * Entries *)

Lemma at_reads a zs k : ints_at h a zs -> gives Entries_at [Array a; Int k] (Int (entry zs k)).
Proof.
  run tt; unfold entry, start; destruct (Z.ltb_spec k 0); try easy; try lia.
  rewrite nth_overflow; [easy | unfold size in *; lia].
Qed.

Lemma start_reads a zs k : ints_at h a zs -> 0 <= k ->
  gives Entries_at [Array a; Int k] (Int (start zs k)).
Proof.
  intros Hat Hk%Z.ltb_ge. generalize (at_reads a zs k Hat). unfold entry. now rewrite Hk.
Qed.

Lemma coordinate_reads a xs k : doubles_at h a xs ->
  gives Entries_coordinate [Array a; Int k] (Double (coordinate_in xs k)).
Proof. run tt; unfold coordinate_in; destruct (_ && _) eqn:Hwithin; reflexivity || lia. Qed.

Lemma rise_tests a zs parts : ints_at h a zs -> parts < 2 ^ 31 ->
  tests Entries_rise [Array a; Int parts] (each 0 parts (fun i => start zs i <= start zs (i + 1))).
Proof. now scan start_reads. Qed.

Lemma divide_tests a zs parts count : ints_at h a zs ->
  tests Entries_divide [Array a; Int parts; Int count] (divides zs parts count).
Proof. intros Hat. pose proof (ints_size _ _ _ Hat). now run (start_reads, rise_tests). Qed.

Lemma previous_reads i first stop : 0 <= first <= i -> i < stop < 2 ^ 31 ->
  gives Entries_previous [Int i; Int first; Int stop] (Int (before first stop i)).
Proof. run tt; unfold before; now destruct (Z.eqb_spec i first). Qed.

Lemma areRings_tests a b xy starts : doubles_at h a xy -> ints_at h b starts ->
  tests OverlayChecker_areRings [Array a; Array b] (lists_rings xy starts /\ all_finite xy).
Proof.
  intros Hxy Hstarts. pose proof (doubles_size _ _ _ Hxy). pose proof (ints_size _ _ _ Hstarts).
  run tt. past (CertificateTables.areFinite_tests h a xy); follow_paths divide_tests.
  unfold lists_rings. auto using Running.all_finite.
Qed.

Lemma areOperands_tests a starts rings first_of_b : ints_at h a starts ->
  tests OverlayChecker_areOperands [Array a; Int rings; Int first_of_b]
    (divides starts (size starts - 1) rings /\ 0 <= first_of_b <= size starts - 1 /\
      size starts <= 2 ^ 29).
Proof. run divide_tests. split; [assumption | lia]. Qed.

Lemma areOptions_tests op rule reach :
  tests OverlayChecker_areOptions [Int op; Int rule; Double reach]
  (finite reach /\ exists o r, op = operation_number o /\ rule = rule_number r).
Proof.
  run tt. split; [assumption|].
  exists (nth (Z.to_nat op) [Intersection; Union; Difference] SymDifference),
    (nth (Z.to_nat rule) [EvenOdd; NonZero; Positive; Negative] ShellsLessHoles). split.
  - now assert (op = 0 \/ op = 1 \/ op = 2 \/ op = 3) as [-> |[-> |[-> | ->]]] by lia.
  - now assert (rule = 0 \/ rule = 1 \/ rule = 2 \/ rule = 3 \/ rule = 4)
      as [-> |[-> |[-> |[-> | ->]]]] by lia.
Qed.

(** * Cells *)

(** A comparison that fails must not start to compute with these. *)
Local Opaque wrap32 entry coordinate_in OverlayLabels.field_in.

Variables (points_address sides_address labels_address paths_address : nat).
Variables (points : list double) (sides labels paths : list Z).
Hypothesis points_at : doubles_at h points_address points.
Hypothesis sides_at : ints_at h sides_address sides.
Hypothesis labels_at : ints_at h labels_address labels.
Hypothesis paths_at : ints_at h paths_address paths.
Hypothesis points_finite : all_finite points.

Local Notation C := (cells_in points sides (OverlayLabels.field_in labels)).
Local Notation parts := [Array points_address; Array sides_address; Array labels_address].
Local Notation cells := (Object "org/plumbline/certificate/Sides(points, sides, labels)" parts).

Ltac coordinates := repeat apply Forall_cons; try apply Forall_nil; now apply coordinate_finite.

Lemma cells_reads : gives Sides_of parts cells.
Proof. now run tt. Qed.

Lemma origin_reads x : gives Sides_origin [cells; Int x] (Int (origin C x)).
Proof. now run at_reads. Qed.

Lemma mate_reads x : gives Sides_mate [cells; Int x] (Int (mate C x)).
Proof. now run at_reads. Qed.

Lemma label_reads x : gives Sides_label [cells; Int x] (Int (label C x)).
Proof. now run at_reads. Qed.

Lemma x_reads p : gives Sides_x [cells; Int p] (Double (x_in points p)).
Proof. now run coordinate_reads. Qed.

Lemma y_reads p : gives Sides_y [cells; Int p] (Double (y_in points p)).
Proof. now run coordinate_reads. Qed.

Lemma turn_reads t : 0 <= 3 * t < 2 ^ 31 - 2 ->
  gives Sides_turn [cells; Int t] (Int (sign (turn C t))).
Proof.
  run (origin_reads, x_reads, y_reads). predicate Theorems.Orient2d.orient2d_exact; [coordinates|].
  now follow_paths tt.
Qed.

Lemma leadsTo_tests x y : tests Sides_leadsTo [cells; Int x; Int y] (leads C x y).
Proof. now run (origin_reads, mate_reads). Qed.

Lemma continues_tests x y : tests Sides_continues [cells; Int x; Int y] (continues C x y).
Proof. now run (leadsTo_tests, label_reads). Qed.

Lemma arePaired_tests count : count < 2 ^ 31 ->
  tests Sides_arePaired [cells; Int count] (each 0 count (is_paired C count)).
Proof. now scan (mate_reads, label_reads). Qed.

Lemma isTriangle_tests t : 0 <= 3 * t < 2 ^ 31 - 2 ->
  tests Sides_isTriangle [cells; Int t] (is_triangle C t).
Proof.
  run (continues_tests, turn_reads). do 3 (split; [assumption|]).
  destruct (Doubles.sign_cases (turn C t)) as [[]|[[]|[]]]; lia || lra.
Qed.

Lemma agree_tests op n :
  tests Labels_agree [Array labels_address; Int (operation_number op);
    Int n] (agrees (field C) op n).
Proof. exact (OverlayLabels.agree_tests _ _ _ labels_at _ _). Qed.

Lemma areTriangles_tests count op : 3 * count < 2 ^ 31 ->
  tests Sides_areTriangles [cells; Int count; Int (operation_number op)]
    (each 0 count (fun t => is_triangle C t /\ agrees (field C) op (label C (3 * t)))).
Proof. now scan (isTriangle_tests, label_reads, agree_tests). Qed.

Lemma isOutside_tests x : 0 <= x < 2 ^ 31 - 3 ->
  tests Sides_isOutside [cells; Int x] (is_outside C x).
Proof.
  run (continues_tests, label_reads, origin_reads, y_reads). do 5 (split; [assumption|]).
  split; apply Doubles.equal_real; assumption || coordinates.
Qed.

Lemma isStep_tests x key hole : 0 <= x < 2 ^ 31 - 1 -> 0 < key < 2 ^ 31 -> 0 <= hole < 2 ^ 31 ->
  tests Sides_isStep [cells; Int x; Int key; Int hole] (is_step C x (address key hole)).
Proof.
  run (leadsTo_tests, label_reads).
  past (OverlayLabels.addsOne_sound h labels_address labels); now follow_paths tt.
Qed.

Lemma boundsArea_tests x triangles turns : 3 * triangles < 2 ^ 31 -> x < 2 ^ 31 ->
  tests Sides_boundsArea [cells; Int x; Int triangles; Int turns] (bounds_area C triangles x turns).
Proof.
  run (turn_reads, label_reads). past (OverlayLabels.winding_reads h labels_address labels).
  follow_paths tt.
  repeat split; [assumption | arithmetic | now apply sign_positive | assumption].
Qed.

(** * Paths *)

Section Paths.
Variables (a b c : nat) (xy : list double) (ring_starts polygon_starts : list Z) (reach : double).
Variables first_side steps vertices : Z.
Hypothesis xy_at : doubles_at h a xy.
Hypothesis ring_starts_at : ints_at h b ring_starts.
Hypothesis polygon_starts_at : ints_at h c polygon_starts.
Hypothesis xy_finite : all_finite xy.
Hypothesis reach_finite : finite reach.
Hypothesis sizes : size xy = 2 * vertices /\ size xy < 2 ^ 31 /\ 0 <= first_side /\
  first_side + 2 * steps < 2 ^ 31.
Hypothesis paths_divide : divides paths vertices steps.
Hypothesis rings_divide : divides ring_starts (size ring_starts - 1) vertices.
Hypothesis polygons_divide :
  divides polygon_starts (size polygon_starts - 1) (size ring_starts - 1).

Local Notation fields := [cells; Int first_side; Array paths_address; Array a; Double reach].
Local Notation this :=
  (Object "org/plumbline/certificate/OperandPaths(sides, firstSide, paths, xy, reach)" fields).
Local Notation path_end := (path_end_in paths xy).
Local Notation is_vertex i := (0 <= i < vertices).
Local Notation are_keys key hole := (0 < key < 2 ^ 31 /\ 0 <= hole < 2 ^ 31).
Local Notation on_paths condition := (condition C first_side paths path_end xy (real reach)).

Lemma paths_reads : gives OperandPaths_of fields this.
Proof. now run tt. Qed.

Lemma end_reads i : gives OperandPaths_end [this; Int i] (Int (path_end i)).
Proof. pose proof (doubles_size _ _ _ xy_at). now run at_reads. Qed.

Lemma reached_reads from to s : is_vertex to -> 0 <= s <= steps ->
  gives OperandPaths_reached [this; Int from; Int to;
    Int s] (Int (reached C first_side paths path_end from to s)).
Proof.
  run (start_reads, end_reads, origin_reads); unfold reached;
    now destruct (Z.eqb_spec s (start paths to)).
Qed.

Lemma isInTube_tests from to p : is_vertex from -> is_vertex to ->
  tests OperandPaths_isInTube [this; Int from; Int to; Int p] (is_near C xy (real reach) from to p).
Proof.
  run (x_reads, y_reads).
  replace Tubes_contains with Bytecode.TubeTests.Tubes_contains
    by vm_cast_no_check (eq_refl Tubes_contains).
  past TubeTests.contains_sound; follow_paths tt; try assumption;
    coordinates || (apply xy_finite; lia).
Qed.

Lemma stepsHold_tests from to key hole : is_vertex from -> is_vertex to -> are_keys key hole ->
  tests OperandPaths_stepsHold [this; Int from; Int to; Int key; Int hole]
    (each (start paths to) (start paths (to + 1)) (on_paths step_holds from to (address key hole))).
Proof.
  intros Hfrom Hto. pose proof (part_range paths_divide to Hto).
  now scan (start_reads, origin_reads, reached_reads, isInTube_tests, isStep_tests).
Qed.

Lemma followEdge_tests from to key hole : is_vertex from -> is_vertex to -> are_keys key hole ->
  tests OperandPaths_followEdge [this; Int from; Int to; Int key; Int hole]
    (on_paths follows_edge from to (address key hole)).
Proof.
  intros Hfrom Hto. pose proof (part_range paths_divide to Hto).
  now run (start_reads, end_reads, reached_reads, isInTube_tests, stepsHold_tests).
Qed.

Lemma followRing_tests first stop key hole : 0 <= first -> stop <= vertices -> are_keys key hole ->
  tests OperandPaths_followRing [this; Int first; Int stop; Int key; Int hole]
    (on_paths follows_ring first stop (address key hole)).
Proof.
  unfold follows_ring. scan (previous_reads, followEdge_tests); [|assumption].
  generalize (before_range first stop i). lia.
Qed.

Lemma followRings_tests first stop key rule : 0 <= first -> stop <= size ring_starts - 1 ->
  0 < key < 2 ^ 31 ->
  tests OperandPaths_followRings [this; Array b; Int first; Int stop; Int key;
    Int (rule_number rule)]
    (on_paths follows_rings ring_starts first stop key rule).
Proof.
  pose proof (ints_size _ _ _ ring_starts_at). unfold follows_rings.
  scan (start_reads, followRing_tests).
  all: try (generalize (part_range rings_divide i); lia).
  all: unfold hole_key; destruct (_ && _) eqn:Hhole; assumption || lia.
Qed.

Lemma followPolygons_tests first_of_b rule : size polygon_starts <= 2 ^ 29 ->
  tests OperandPaths_followPolygons [this; Array b; Array c; Int first_of_b; Int (rule_number rule)]
    (on_paths follows_polygons ring_starts polygon_starts
      (size polygon_starts - 1) first_of_b rule).
Proof.
  pose proof (ints_size _ _ _ polygon_starts_at). unfold follows_polygons.
  scan (start_reads, followRings_tests).
  all: try (generalize (part_range polygons_divide i); lia).
  all: unfold polygon_key; destruct (Z.ltb_spec i first_of_b); assumption || lia.
Qed.
End Paths.

(** * The result *)

Section Result.
Variables (a b : nat) (xy : list double) (starts : list Z) (triangles first_side first_hint edges :
  Z).
Hypothesis xy_at : doubles_at h a xy.
Hypothesis starts_at : ints_at h b starts.
Hypothesis xy_finite : all_finite xy.
Hypothesis sizes : size xy = 2 * edges /\ 0 <= triangles /\ 3 * triangles + 4 <= first_side /\
  first_side + 2 * edges < 2 ^ 31.
Hypothesis starts_divide : divides starts (size starts - 1) edges.

Local Notation fields :=
  [cells; Int triangles; Int first_side; Array paths_address; Int first_hint; Array a].
Local Notation this :=
  (Object "org/plumbline/certificate/ResultEdges(sides, triangles, firstSide, paths, firstHint, xy)"
    fields).

Lemma result_reads : gives ResultEdges_of fields this.
Proof. now run tt. Qed.

Lemma isAt_tests p i :
  0 <= i < edges -> tests ResultEdges_isAt [this; Int p; Int i] (position C p = vertex xy i).
Proof.
  run (x_reads, y_reads). apply (f_equal2 pair); apply Doubles.equal_real;
    assumption || coordinates || (apply xy_finite; lia).
Qed.

Lemma isOfOperands_tests x :
  0 <= edges -> tests ResultEdges_isOfOperands [this; Int x] (3 * triangles + 4 <= x < first_side).
Proof. now run tt. Qed.

Lemma isOpposite_tests y x : 0 <= x < 2 ^ 31 - 1 -> y < 2 ^ 31 -> 0 <= edges ->
  tests ResultEdges_isOpposite [this; Int y; Int x] (is_opposite C triangles y x).
Proof. now run (boundsArea_tests, origin_reads, leadsTo_tests). Qed.

Lemma areExtreme_tests p q : finite p -> finite q ->
  tests ResultEdges_areExtreme [Double p; Double q] (is_extreme (real p) (real q)).
Proof. run tt. apply largest_is_extreme; assumption. Qed.

Lemma isOnRim_tests p q :
  tests ResultEdges_isOnRim [this; Int p; Int q] (is_on_rim C (position C p) (position C q)).
Proof.
  run (x_reads, y_reads, areExtreme_tests); try coordinates; apply extreme_is_on_rim; auto.
Qed.

Lemma isEdge_tests from to : 0 <= from < edges -> 0 <= to < edges ->
  tests ResultEdges_isEdge [this; Int from; Int to]
    (is_edge C triangles first_side (vertex xy from) (vertex xy to) (first_side + 2 * to)).
Proof.
  run (isStep_tests, origin_reads, mate_reads, at_reads, isAt_tests, isOfOperands_tests,
    boundsArea_tests,
    isOpposite_tests, isOnRim_tests); try (eapply entry_is_int; eassumption).
  all: do 5 (split; [assumption|]); eauto.
Qed.

Lemma formRing_tests first stop : 0 <= first -> stop <= edges ->
  tests ResultEdges_formRing [this; Int first;
    Int stop] (forms_ring C triangles first_side xy first stop).
Proof.
  unfold forms_ring. scan (previous_reads, isEdge_tests); [|assumption].
  generalize (before_range first stop i). lia.
Qed.

Lemma formRings_tests : tests ResultEdges_formRings [this; Array b]
  (forms_rings C triangles first_side xy starts (size starts - 1)).
Proof.
  pose proof (ints_size _ _ _ starts_at). unfold forms_rings.
  scan (start_reads, formRing_tests); assumption || (generalize (part_range starts_divide i); lia).
Qed.
End Result.
End Methods.

(** For all arrays, [accepts] returns and writes nothing. If it returns true, the result's rings are
    the overlay of the operands, whatever the last four arrays hold. *)
Theorem overlay_sound :
  forall h a b c d e f g i j xy ring_starts polygon_starts first_of_b op rule reach
    result_xy result_starts points sides labels paths,
  doubles_at h a xy -> ints_at h b ring_starts -> ints_at h c polygon_starts ->
  doubles_at h d result_xy -> ints_at h e result_starts ->
  doubles_at h f points -> ints_at h g sides -> ints_at h i labels -> ints_at h j paths ->
  accepts_only_if OverlayCertificates_accepts
    [Array a; Array b; Array c; Int first_of_b; Int op; Int rule; Double reach; Array d; Array e;
     Array f; Array g; Array i; Array j] h
    (lists_overlay xy ring_starts polygon_starts first_of_b op rule reach result_xy result_starts).
Proof.
  intros * Hxy Hrings Hpolygons Hresult Hstarts Hpoints Hsides Hlabels Hpaths.
  pose proof (doubles_size _ _ _ Hxy). pose proof (doubles_size _ _ _ Hresult).
  pose proof (ints_size _ _ _ Hrings). pose proof (ints_size _ _ _ Hsides).
  run tt. apply yields_verdict with
    (lists_overlay xy ring_starts polygon_starts first_of_b op rule reach result_xy result_starts);
    [|returned; follow_paths tt | intros Hoverlay; returned; now follow_paths tt].
  run (start_reads, areRings_tests, areOperands_tests, areOptions_tests).
  destruct Hholds as [Hlisted Hxy_finite], Hholds0 as [Hresult_listed Hresult_finite],
    Hholds1 as (Hpolygons_divide & Hfirst_of_b & Hfew), Hholds2 as (Hreach & o & r & -> & ->).
  past (CertificateTables.areFinite_tests h f points); follow_paths tt.
  past (divide_tests h j paths); [follow_paths tt|].
  rename Hholds into Hfinite, Hholds0 into Hpaths_divide.
  pose proof Hlisted as (_ & Heven & Hrings_divide).
  pose proof Hresult_listed as (_ & Hresult_even & Hresult_divide).
  assert (Hsteps : 0 <= start paths (size xy / 2))
    by (generalize (starts_ordered Hpaths_divide 0 0); destruct Hpaths_divide; lia).
  follow_paths cells_reads. set (steps := start paths _) in *.
  set (edges := size result_xy / 2) in *.
  remember ((size sides / 3 - 2 * (steps + edges) - 4) / 3) as triangles.
  assert (Hcount : size sides / 3 = 3 * triangles + 4 + 2 * (steps + edges) /\ 0 <= triangles /\
    0 <= edges /\
    size result_xy = 2 * edges /\ size xy = 2 * (size xy / 2) /\
      3 * triangles + 4 + 2 * (steps + edges) < 2 ^ 31)
    by (unfold edges in *; arithmetic).
  destruct Hcount as [-> Hcount]. clear Heqtriangles Htest Htest0. clearbody steps edges.
  replace (3 * triangles + 4 + 2 * (steps + edges) - 2 * (steps + edges) - 4) with (3 * triangles)
    by lia.
  past (OverlayLabels.areSound_tests h i labels);
    follow_paths (arePaired_tests, areTriangles_tests, isOutside_tests, paths_reads,
      followPolygons_tests,
      result_reads, formRings_tests).
  do 5 (split; [assumption|]). exists o, r. do 2 (split; [reflexivity|]).
  replace (3 * triangles + 4 + 2 * (steps + edges) - 2 * edges) with
    (3 * triangles + 4 + 2 * steps) in * by lia.
  replace (3 * triangles / 3) with triangles in * by arithmetic.
  eapply (conditions_suffice _ paths); try eassumption; [lia | assumption].
Qed.

(** * The theorem is not vacuous *)

Definition accepted_overlay xy ring_starts polygon_starts first_of_b op rule reach result_xy
    result_starts points sides labels paths : Prop :=
  let number z := Double (nearest_double z 0) in
  fst (launch (Z.to_nat 20000) OverlayCertificates_accepts
    [Array 0; Array 1; Array 2; Int first_of_b; Int op; Int rule; number reach; Array 3; Array 4;
     Array 5; Array 6; Array 7; Array 8]
    [map number xy; map Int ring_starts; map Int polygon_starts; map number result_xy;
     map Int result_starts; map number points; map Int sides; map Int labels; map Int paths]) =
  Returned (Int 1).

(** Two squares with a common edge, united. *)
Example shared_edge : accepted_overlay
  [0; 0; 1; 0; 1; 1; 0; 1; 1; 0; 2; 0; 2; 1; 1; 1] [0; 4; 8] [0; 1; 2] 1 1 0 0
  [0; 0; 1; 0; 2; 0; 2; 1; 1; 1; 0; 1] [0; 6]
  [-1; -1; -1; 2; 0; 0; 0; 1; 1; 0; 1; 1; 2; 0; 2; 1; 3; -1; 3; 2]
  [2; 3; 0; 1; 45; 0; 0; 7; 0; 1; 0; 0; 2; 46; 0; 3; 15; 0; 4; 48; 0; 2; 2; 0; 0; 19; 0; 3; 63; 3;
   2; 65; 3; 4; 13; 3; 5; 73; 3; 3; 11; 3; 4; 51; 3; 1; 5; 0; 3; 52; 0; 5; 27; 0; 6; 56; 0; 4; 8; 0;
   0; 30; 0; 5; 55; 5; 4; 67; 5; 6; 25; 5; 7; 71; 5; 5; 23; 5; 6; 69; 5; 1; 17; 0; 5; 60; 0; 7; 37;
   0; 6; 20; 0; 0; 44; 0; 8; 34; 0; 7; 58; 0; 6; 32; 0; 8; 40; 0; 9; 42; 0; 1; 29; 0; 7; 39; 0; 9;
   38; 0; 7; 35; 0; 8; 43; 0; 1; 36; 0; 9; 41; 0; 8; 31; 0; 0; 1; 0; 3; 4; 0; 2; 62; 2; 2; 6; 0; 4;
   64; 2; 4; 54; 1; 5; 14; 3; 5; 16; 0; 3; 72; 2; 5; 50; 1; 4; 21; 5; 4; 18; 0; 6; 66; 4; 6; 33; 0;
   7; 68; 4; 7; 28; 0; 5; 70; 4; 3; 47; 2; 2; 9; 3; 2; 49; 2; 4; 10; 3; 4; 57; 4; 6; 22; 5; 6; 59;
   4; 7; 26; 5; 7; 61; 4; 5; 24; 5; 5; 53; 2; 3; 12; 3]
  [0; 0; 0; 0; 0; 0; 0; 0; 1; 1; 1; 0; 0; 0; 1; 1; 0; 0; 1; 1; 0; 2; 0; 0; 1; 0; 2; 0; 1; 1]
  [0; 1; 2; 3; 4; 5; 6; 7; 8; 2; 4; 5; 3; 4; 6; 7; 5; 4; 6; 18; 33; 28; 16].
Proof. by_running. Qed.

(** Two squares with a common corner, united. *)
Example shared_corner : accepted_overlay
  [0; 0; 1; 0; 1; 1; 0; 1; 1; 1; 2; 1; 2; 2; 1; 2] [0; 4; 8] [0; 1; 2] 1 1 0 0
  [0; 0; 1; 0; 1; 1; 0; 1; 1; 1; 2; 1; 2; 2; 1; 2] [0; 4; 8]
  [-1; -1; -1; 3; 0; 0; 0; 1; 1; 0; 1; 1; 1; 2; 2; 1; 2; 2; 3; -1; 3; 3]
  [2; 3; 0; 1; 51; 0; 0; 7; 0; 1; 0; 0; 2; 52; 0; 3; 15; 0; 4; 54; 0; 2; 2; 0; 0; 33; 0; 3; 69; 3;
   2; 71; 3; 4; 13; 3; 5; 75; 3; 3; 11; 3; 4; 73; 3; 1; 5; 0; 3; 58; 0; 5; 18; 0; 1; 17; 0; 5; 60;
   0; 6; 30; 0; 7; 62; 0; 5; 56; 0; 4; 36; 0; 6; 77; 5; 5; 79; 5; 7; 28; 5; 8; 83; 5; 6; 26; 5; 7;
   81; 5; 1; 20; 0; 6; 66; 0; 8; 43; 0; 4; 8; 0; 0; 50; 0; 9; 37; 0; 7; 23; 0; 4; 35; 0; 9; 40; 0;
   8; 64; 0; 7; 38; 0; 9; 46; 0; 10; 48; 0; 1; 32; 0; 8; 45; 0; 10; 44; 0; 8; 41; 0; 9; 49; 0; 1;
   42; 0; 10; 47; 0; 9; 34; 0; 0; 1; 0; 3; 4; 0; 2; 68; 2; 2; 6; 0; 4; 70; 2; 4; 22; 0; 5; 72; 2; 5;
   16; 0; 3; 74; 2; 6; 19; 0; 5; 76; 4; 5; 21; 0; 7; 78; 4; 7; 39; 0; 8; 80; 4; 8; 31; 0; 6; 82; 4;
   3; 53; 2; 2; 9; 3; 2; 55; 2; 4; 10; 3; 4; 57; 2; 5; 14; 3; 5; 59; 2; 3; 12; 3; 6; 61; 4; 5; 24;
   5; 5; 63; 4; 7; 25; 5; 7; 65; 4; 8; 29; 5; 8; 67; 4; 6; 27; 5]
  [0; 0; 0; 0; 0; 0; 0; 0; 1; 1; 1; 0; 0; 0; 1; 1; 0; 0; 1; 1; 0; 2; 0; 0; 1; 0; 2; 0; 1; 1]
  [0; 1; 2; 3; 4; 5; 6; 7; 8; 2; 4; 5; 3; 5; 7; 8; 6; 4; 6; 22; 16; 19; 21; 39; 31].
Proof. by_running. Qed.

(** A ring that crosses itself, filled by the even-odd rule. *)
Example bow_tie : accepted_overlay
  [0; 0; 2; 2; 2; 0; 0; 2] [0; 4] [0; 1] 1 1 0 0
  [0; 0; 1; 1; 0; 2; 1; 1; 2; 0; 2; 2] [0; 3; 6]
  [-1; -1; -1; 3; 0; 0; 0; 2; 1; 1; 2; 0; 2; 2; 3; -1; 3; 3]
  [2; 3; 0; 1; 39; 0; 0; 13; 0; 1; 0; 0; 2; 40; 0; 3; 21; 0; 4; 57; 3; 3; 53; 3; 2; 55; 3; 5; 49; 0;
   4; 42; 0; 2; 12; 0; 5; 11; 0; 2; 2; 0; 0; 24; 0; 6; 59; 6; 4; 61; 6; 5; 63; 6; 3; 50; 0; 4; 45;
   0; 6; 22; 0; 1; 5; 0; 3; 20; 0; 6; 31; 0; 5; 14; 0; 0; 38; 0; 7; 28; 0; 6; 47; 0; 5; 26; 0; 7;
   34; 0; 8; 36; 0; 1; 23; 0; 6; 33; 0; 8; 32; 0; 6; 29; 0; 7; 37; 0; 1; 30; 0; 8; 35; 0; 7; 25; 0;
   0; 1; 0; 3; 4; 0; 2; 52; 2; 2; 10; 0; 4; 54; 2; 4; 58; 5; 6; 19; 0; 6; 62; 5; 5; 27; 0; 5; 60; 5;
   4; 9; 0; 4; 18; 0; 3; 56; 2; 3; 41; 2; 2; 7; 3; 2; 43; 2; 4; 8; 3; 4; 51; 2; 3; 6; 3; 6; 44; 5;
   4; 15; 6; 4; 48; 5; 5; 16; 6; 5; 46; 5; 6; 17; 6]
  [0; 0; 0; 0; 0; 0; 0; 0; 1; 1; 1; 0; 0; 0; 1; 1; 0; 0; 1; 1; 0; 0; 0; -1; 1; 4; 0; 0; 0; 1; 4; 0;
   0; 1; 1]
  [0; 1; 3; 4; 6; 2; 6; 5; 3; 4; 10; 18; 19; 9; 27].
Proof. by_running. Qed.

(** The intersection of two triangles on a grid of 2, where (2.4, 2.4) becomes (2, 2). *)
Example rounded_crossing : accepted_overlay
  [0; 0; 6; 0; 0; 4; 0; 0; 6; 0; 4; 4] [0; 3; 6] [0; 1; 2] 1 0 0 1
  [0; 0; 6; 0; 2; 2] [0; 3]
  [-1; -1; -1; 5; 0; 0; 0; 4; 2; 2; 4; 4; 6; 0; 7; -1; 7; 5]
  [2; 3; 0; 1; 39; 0; 0; 16; 0; 1; 0; 0; 2; 40; 0; 3; 12; 0; 4; 47; 2; 3; 41; 2; 2; 50; 2; 3; 46; 0;
   4; 48; 0; 5; 13; 0; 1; 5; 0; 3; 11; 0; 5; 31; 0; 6; 52; 0; 2; 2; 0; 0; 24; 0; 6; 61; 5; 4; 57; 5;
   2; 59; 5; 6; 55; 3; 5; 49; 3; 4; 44; 3; 6; 17; 0; 0; 38; 0; 7; 28; 0; 5; 54; 0; 6; 26; 0; 7; 34;
   0; 8; 36; 0; 1; 14; 0; 5; 33; 0; 8; 32; 0; 5; 29; 0; 7; 37; 0; 1; 30; 0; 8; 35; 0; 7; 25; 0; 0;
   1; 0; 3; 4; 0; 2; 7; 2; 2; 53; 3; 6; 58; 4; 6; 23; 3; 4; 60; 4; 4; 9; 0; 3; 6; 2; 5; 10; 0; 4;
   22; 3; 4; 8; 2; 2; 56; 4; 2; 15; 0; 6; 42; 3; 6; 27; 0; 5; 21; 3; 4; 51; 4; 2; 19; 5; 2; 43; 4;
   6; 20; 5; 6; 45; 4; 4; 18; 5]
  [0; 0; 0; 0; 0; 0; 0; 0; 1; 1; 1; 0; 0; 0; 1; 0; 2; 0; 0; 1; 1; 2; 0; 0; 1; 1; 2; 0; 1; 1]
  [0; 1; 2; 4; 6; 7; 8; 2; 6; 3; 2; 6; 5; 8; 15; 23].
Proof. by_running. Qed.

(** A shell less two holes that overlap. *)
Example overlapping_holes : accepted_overlay
  [0; 0; 7; 0; 0; 7; 1; 1; 3; 1; 3; 3; 1; 1; 3; 1; 1; 3] [0; 3; 6; 9] [0; 3] 1 1 4 0
  [0; 0; 7; 0; 0; 7; 1; 1; 1; 3; 2; 2; 3; 3; 3; 1] [0; 3; 8]
  [-1; -1; -1; 8; 0; 0; 0; 7; 1; 1; 1; 3; 2; 2; 3; 1; 3; 3; 7; 0; 8; -1; 8; 8]
  [2; 3; 0; 1; 57; 0; 0; 31; 0; 1; 0; 0; 2; 58; 0; 3; 46; 0; 4; 9; 3; 3; 81; 3; 2; 19; 3; 3; 6; 3;
   4; 89; 3; 5; 15; 3; 6; 79; 5; 5; 73; 5; 4; 66; 5; 3; 11; 3; 5; 91; 3; 6; 27; 3; 7; 87; 3; 4; 8;
   3; 2; 40; 3; 7; 77; 7; 6; 67; 7; 4; 69; 7; 8; 65; 9; 6; 76; 9; 7; 71; 9; 3; 17; 3; 6; 93; 3; 8;
   34; 3; 9; 60; 0; 2; 2; 0; 0; 42; 0; 9; 85; 3; 3; 29; 3; 8; 36; 3; 9; 35; 3; 8; 95; 3; 7; 39; 3;
   9; 38; 3; 7; 20; 3; 2; 83; 3; 9; 32; 0; 0; 56; 0; 10; 52; 0; 11; 54; 0; 1; 5; 0; 3; 48; 0; 11;
   47; 0; 3; 62; 0; 9; 51; 0; 11; 50; 0; 9; 44; 0; 10; 55; 0; 1; 45; 0; 11; 53; 0; 10; 43; 0; 0; 1;
   0; 3; 4; 0; 2; 80; 2; 2; 30; 0; 9; 82; 2; 9; 49; 0; 3; 84; 2; 8; 92; 2; 6; 24; 9; 6; 14; 5; 4;
   22; 7; 4; 75; 5; 7; 23; 7; 7; 94; 2; 8; 26; 9; 5; 88; 2; 4; 13; 5; 4; 86; 2; 7; 68; 5; 7; 25; 9;
   6; 21; 7; 6; 90; 2; 5; 12; 5; 3; 59; 2; 2; 7; 3; 2; 61; 2; 9; 41; 3; 9; 63; 2; 3; 33; 3; 7; 74;
   2; 4; 18; 3; 4; 72; 2; 5; 10; 3; 5; 78; 2; 6; 16; 3; 6; 64; 2; 8; 28; 3; 8; 70; 2; 7; 37; 3]
  [0; 0; 0; 0; 0; 0; 0; 0; 1; 1; 1; 0; 0; 0; 1; 1; 0; 0; 1; 1; 0; 0; 2; 1; 0; 4; 0; 0; 0; 0; 0; 0;
   3; 1; 0; 6; 0; 0; 0; 0; 0; 0; 1; 1; 0; 8; 0; 0; 0; 0]
  [0; 1; 2; 3; 5; 6; 7; 8; 9; 11; 2; 9; 3; 4; 7; 8; 4; 7; 5; 4; 30; 49; 23; 13; 12; 24; 26].
Proof. by_running. Qed.

(** A square less itself. *)
Example nothing_left : accepted_overlay
  [0; 0; 1; 0; 1; 1; 0; 1; 0; 0; 1; 0; 1; 1; 0; 1] [0; 4; 8] [0; 1; 2] 1 2 0 0
  [] [0]
  [-1; -1; -1; 2; 0; 0; 0; 1; 1; 0; 1; 1; 2; -1; 2; 2]
  [2; 3; 0; 1; 33; 0; 0; 7; 0; 1; 0; 0; 2; 34; 0; 3; 15; 0; 4; 44; 0; 2; 2; 0; 0; 18; 0; 3; 43; 4;
   2; 37; 4; 4; 13; 4; 5; 49; 4; 3; 11; 4; 4; 39; 4; 1; 5; 0; 3; 40; 0; 5; 25; 0; 4; 8; 0; 0; 32; 0;
   6; 22; 0; 5; 46; 0; 4; 20; 0; 6; 28; 0; 7; 30; 0; 1; 17; 0; 5; 27; 0; 7; 26; 0; 5; 23; 0; 6; 31;
   0; 1; 24; 0; 7; 29; 0; 6; 19; 0; 0; 1; 0; 3; 4; 0; 2; 42; 2; 2; 45; 3; 4; 10; 4; 4; 47; 3; 5; 14;
   4; 5; 16; 0; 3; 48; 2; 3; 35; 2; 2; 9; 4; 2; 6; 0; 4; 36; 3; 4; 21; 0; 5; 38; 3; 5; 41; 2; 3; 12;
   4]
  [0; 0; 0; 0; 0; 0; 0; 0; 1; 1; 1; 0; 0; 0; 1; 0; 2; 0; 0; 1; 1; 2; 0; 0; 1]
  [0; 1; 2; 3; 4; 5; 6; 7; 8; 2; 4; 5; 3; 2; 4; 5; 3].
Proof. by_running. Qed.
