(** What the checker of overlays, as shipped, accepts is the result of the operation. *)
(* bytecode: public org.plumbline.OverlayCertificates.accepts *)
From Coq Require Import Bool String List ZArith Reals Lia Lra.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Certificates Trusted.Overlay
  Overlay.Conditions Overlay.Arrays Overlay.Global Checker.Running.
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
