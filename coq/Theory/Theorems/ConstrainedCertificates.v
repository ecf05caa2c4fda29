(** What the checkers of constrained triangulations, as shipped, accept. *)
(* bytecode: public org.plumbline.DelaunayCertificates.acceptsConstrained *)
(* bytecode: public org.plumbline.DelaunayCertificates.acceptsRegion *)
(* bytecode: public org.plumbline.DelaunayCertificates.acceptsEnclosed *)
From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Tubes Trusted.Overlay Trusted.Delaunay
  Trusted.Constrained Trusted.Certificates Delaunay.Local Checker.Running Checker.Listing
  Checker.Corners Checker.Cells Checker.Examples Constrained.Chains Constrained.Windings
  Constrained.Enclosures Constrained.Arrays.
From Plumbline Require Theorems.CertificateTables Theorems.Certificates2d Theorems.TubeTests
  Theorems.Orient2d.
From Plumbline Require Import Bytecode.ConstrainedCertificates.
Import ListNotations.
Open Scope Z_scope.

(** A fact about another file's copy of a method. *)
Lemma of_copy (P : method -> Prop) m original : m = original -> P original -> P m.
Proof. now intros ->. Qed.

Ltac copied m original :=
  pattern m; refine (of_copy _ m original _ _); [vm_cast_no_check (eq_refl original) | cbv beta].

Lemma next_reads memory h : 0 <= h < 2 ^ 31 - 1 ->
  reads PlaneChecker_next [Int h] memory (Returned (Int (next h))).
Proof. exact (Certificates2d.next_reads memory h). Qed.

Lemma previous_reads memory h : 0 <= h < 2 ^ 31 - 2 ->
  reads PlaneChecker_previous [Int h] memory (Returned (Int (previous h))).
Proof. exact (Certificates2d.previous_reads memory h). Qed.

Lemma at_reads memory a zs k : ints_at memory a zs -> 0 <= k < size zs ->
  reads Entries_at [Array a; Int k] memory (Returned (Int (start zs k))).
Proof. run tt; reflexivity || lia. Qed.

Lemma rise_tests memory a zs parts : ints_at memory a zs -> parts < size zs ->
  accepts_only_if Entries_rise [Array a; Int parts] memory
    (each 0 parts (fun i => start zs i <= start zs (i + 1))).
Proof. intros Hat. pose proof (ints_size _ _ _ Hat). now scan at_reads. Qed.

Lemma divide_tests memory a zs parts count : ints_at memory a zs ->
  accepts_only_if Entries_divide [Array a; Int parts; Int count] memory (divides zs parts count).
Proof. now run (at_reads, rise_tests). Qed.

Section Methods.
Variables (memory : heap) (a b c d e f : nat) (xy : list double).
Variables (ends v certificate arcs places : list Z) (points simplices cells count : Z).
Local Notation position := (position2d xy).
Local Notation vertex := (vertex_at 3 Certificates2d.lender v certificate).
Local Notation w := (at_corner position vertex).
Local Notation mate := (int_of certificate).
Local Notation arc := (int_of arcs).
Local Notation tests m arguments := (accepts_only_if m arguments memory).
Local Notation gives m arguments z := (reads m arguments memory (Returned (Int z))).

Hypothesis xy_at : doubles_at memory a xy.
Hypothesis ends_at : ints_at memory b ends.
Hypothesis v_at : ints_at memory c v.
Hypothesis certificate_at : ints_at memory d certificate.
Hypothesis arcs_at : ints_at memory e arcs.
Hypothesis places_at : ints_at memory f places.
Hypothesis sizes : size xy = 2 * points /\ size v = 3 * simplices /\
  size certificate = 3 * cells + points /\ 0 < simplices <= cells /\ 0 <= points /\
  size xy < 2 ^ 31 /\ size certificate < 2 ^ 31.
Hypothesis lengths : size ends = 2 * count /\ 0 <= count /\ size ends < 2 ^ 31 /\ size v < 2 ^ 29 /\
  0 <= size arcs < 2 ^ 29 /\ count + size v < size places < 2 ^ 31.
Hypothesis xy_finite : each 0 (size xy) (fun k => finite (double_of xy k)).
Hypothesis vertices : table v 0 (size v) vertex points.
Hypothesis mates : table certificate 0 (3 * cells) mate (3 * cells).
Hypothesis segment_ends : table ends 0 (size ends) (int_of ends) points.
Hypothesis arc_table : table arcs 0 (size arcs) arc (2 * size v).
Hypothesis divided : divides places count (size arcs).

Lemma isSame_tests p q : p < points -> q < points ->
  tests PlaneChecker_isSame [Array a; Int p; Int q] (position p = position q).
Proof.
  intros Hp Hq. eapply accepts_weaken;
    [|eapply (Certificates2d.isSame_tests memory a); eassumption].
  now intros [-> |(_ & _ & ->)].
Qed.

Lemma inSphere_reads p q r s :
  0 <= p < points -> 0 <= q < points -> 0 <= r < points -> 0 <= s < points ->
  gives PlaneChecker_inSphere [Array a; Int p; Int q; Int r; Int s]
    (sign (in_sphere plane [position p; position q; position r] (position s))).
Proof.
  copied PlaneChecker_inSphere Bytecode.Certificates2d.PlaneChecker_inSphere.
  eapply Certificates2d.inSphere_reads; eassumption.
Qed.

Lemma contains_tests px py qx qy x y reach :
  finite px -> finite py -> finite qx -> finite qy -> finite x -> finite y -> finite reach ->
  tests Tubes_contains [Double px; Double py; Double qx; Double qy; Double x; Double y;
    Double reach]
    (in_tube (real reach) ((real px, real py), (real qx, real qy)) (real x, real y)).
Proof. copied Tubes_contains Bytecode.TubeTests.Tubes_contains. apply TubeTests.contains_sound. Qed.

Lemma isInTube_tests p q r : 0 <= p < points -> 0 <= q < points -> 0 <= r < points ->
  tests ConstrainedChecker_isInTube [Array a; Int p; Int q; Int r]
    (in_tube 0 (position p, position q) (position r)).
Proof. run contains_tests; try (apply xy_finite; lia); [reflexivity | exact Hholds]. Qed.

Lemma end_range x which : 0 <= x < 2 * size v -> 0 <= vertex (end_of x which) < points.
Proof.
  intros Hx. apply vertices. pose proof (corners_within (x / 2) simplices).
  unfold end_of. destruct (_ =? _); arithmetic.
Qed.

Lemma end_reads x which : 0 <= x < 2 * size v -> 0 <= which <= 2 ->
  gives ConstrainedChecker_end [Array c; Int x; Int which] (vertex (end_of x which)).
Proof.
  intros Hx Hwhich. destruct (corners_within (x / 2) simplices); [arithmetic|]. unfold end_of.
  run (next_reads, previous_reads); now destruct (Z.eqb_spec ((x + which) mod 2) 0).
Qed.

Definition reached_point p first s := if s =? first then p else vertex (end_of (arc (s - 1)) 1).

Lemma reached_known p first s : 0 <= p < points -> 0 <= first <= s -> s <= size arcs ->
  reached_point p first s < points /\
  position (reached_point p first s) = reached w arc (position p) first s.
Proof.
  intros Hp Hfirst Hs. unfold reached_point, reached. destruct (Z.eqb_spec s first); [easy|].
  split; [apply end_range, arc_table; lia | reflexivity].
Qed.

Lemma reached_reads p first s : 0 <= first <= s -> s <= size arcs ->
  gives ConstrainedChecker_reached [Array c; Array e; Int p; Int first; Int s]
    (reached_point p first s).
Proof. unfold reached_point. run end_reads; now destruct (Z.eqb_spec s first). Qed.

Lemma stepsHold_tests p q first stop :
  0 <= p < points -> 0 <= q < points -> 0 <= first -> stop <= size arcs ->
  tests ConstrainedChecker_stepsHold [Array a; Array c; Array e; Int p; Int q; Int first; Int stop]
    (each first stop (step_holds w arc (position p) (position q) first)).
Proof.
  scan (end_reads, reached_reads, isSame_tests, isInTube_tests);
    try (apply end_range; lia); try (apply reached_known; lia).
  split; [|assumption]. destruct (reached_known p first i) as [_ <-]; assumption || lia.
Qed.

Lemma chainHolds_tests p q first stop :
  0 <= p < points -> 0 <= q < points -> 0 <= first <= stop -> stop <= size arcs ->
  tests ConstrainedChecker_chainHolds [Array a; Array c; Array e; Int p; Int q; Int first; Int stop]
    (chain_holds w arc (position p) (position q) first stop).
Proof.
  intros Hp Hq Hfirst Hstop. destruct (reached_known p first stop Hp Hfirst Hstop) as [Hless Hsame].
  run (reached_reads, isSame_tests, stepsHold_tests). split; [congruence | assumption].
Qed.

Lemma chainsHold_tests :
  tests ConstrainedChecker_chainsHold [Array a; Array b; Array c; Array e; Array f]
    (each 0 count (fun i => chain_holds w arc (fst (segment_in xy ends i))
       (snd (segment_in xy ends i)) (start places i) (start places (i + 1)))).
Proof.
  scan chainHolds_tests; try arithmetic; destruct (Sums.part_range divided i); arithmetic.
Qed.

Lemma isOnChain_tests s h m : tests ConstrainedChecker_isOnChain [Array e; Int s; Int h; Int m]
  (is_on_chain arc (size arcs) h \/ is_on_chain arc (size arcs) m).
Proof. run tt; (left + right); now exists s. Qed.

Lemma circlesHold_tests :
  tests ConstrainedChecker_circlesHold
    [Array a; Array c; Array d; Array e; Array f; Int (count + 1)]
    (each 0 (3 * simplices) (fun h => h < mate h < 3 * simplices ->
       is_on_chain arc (size arcs) h \/ is_on_chain arc (size arcs) (mate h) \/
       locally_delaunay plane position vertex mate h)).
Proof.
  scan (isOnChain_tests, inSphere_reads); intros Hinner;
    first [lia | tauto | do 2 right; now apply sign_not_positive].
Qed.

(** * Parts of a mesh *)

Variables (k : nat) (kept : list Z).
Hypothesis kept_at : ints_at memory k kept.
Hypothesis kept_length : 0 <= size kept <= size v.

Lemma comeFirst_tests : tests RegionChecker_comeFirst [Array k; Array c]
  (table kept 0 (size kept) vertex points).
Proof. unfold table. now scan tt. Qed.

Section Regions.
Variables (g : nat) (sides : list Z).
Local Notation side_count := (size v + 2 * size arcs).
Local Notation partner := (fun x => int_of sides (2 * x)).
Local Notation winding := (fun x => int_of sides (2 * x + 1) - size arcs).
Local Notation side_holds := (side_holds simplices vertex arc partner winding).

Hypothesis sides_at : ints_at memory g sides.
Hypothesis more_lengths : 2 * side_count <= size sides < 2 ^ 31.
Hypothesis side_table : table sides 0 (size sides) (int_of sides) side_count.

Lemma winding_reads x : 0 <= x < side_count ->
  gives RegionChecker_winding [Array e; Array g; Int x] (winding x).
Proof. now run tt. Qed.

Lemma isChosen_tests rule turns t chosen : rule <> ShellsLessHoles ->
  tests RegionChecker_isChosen [Int (rule_number rule); Int turns; Int t; Int chosen]
    (t < chosen <-> fills rule turns).
Proof.
  clear. destruct rule; try easy; cbn [rule_number fills]; intros _; run tt;
    Z.to_euclidean_division_equations; lia.
Qed.

Lemma trianglesHold_tests rule : rule <> ShellsLessHoles ->
  tests RegionChecker_trianglesHold [Int (rule_number rule); Array k; Array c; Array e; Array g]
    (each 0 simplices (triangle_holds winding rule (size kept / 3))).
Proof. scan (winding_reads, isChosen_tests). now repeat split; try apply Hholds. Qed.

Lemma regionStepsHold_tests : tests RegionChecker_stepsHold [Array c; Array e; Array g]
  (each 0 (size arcs) (fun s => winding (size v + 2 * s + 1) = winding (size v + 2 * s) + 1)).
Proof.
  scan winding_reads. destruct (side_table (2 * (size v + 2 * i) + 1)); [lia|].
  now rewrite Integers.wrap32_small in * by lia.
Qed.

Lemma endOfSide_reads x which : 0 <= x < side_count -> 0 <= which <= 1 ->
  gives RegionChecker_endOfSide [Array c; Array e; Int x; Int which]
    (end_of_side simplices vertex arc x which).
Proof.
  unfold end_of_side. replace (3 * simplices) with (size v) by lia.
  run end_reads; destruct (Z.ltb_spec x (size v)); reflexivity || lia.
Qed.

Lemma sideHolds_tests x : 0 <= x < side_count -> 0 <= partner x < side_count ->
  tests RegionChecker_sideHolds [Array c; Array e; Array g; Int x; Int (partner x)] (side_holds x).
Proof. run (winding_reads, endOfSide_reads); repeat split; auto. Qed.

Lemma sidesHold_tests :
  tests RegionChecker_sidesHold [Array c; Array e; Array g] (each 0 side_count side_holds).
Proof. now scan sideHolds_tests. Qed.
End Regions.

Variables (g o : nat) (routes : list Z) (holes : list double).
Local Notation hole := (position2d holes).
Local Notation mark := (fun h => int_of places (count + 1 + h)).
Local Notation home := (fun i => int_of routes (size v + i)).
Local Notation rank := (fun t => int_of routes (3 * t + 2)).
Local Notation first_dropped := (size kept / 3).

Hypothesis routes_at : ints_at memory g routes.
Hypothesis holes_at : doubles_at memory o holes.
Hypothesis more_lengths : size kept mod 3 = 0 /\ 0 <= size holes < 2 ^ 31 /\
  size v + size holes / 2 <= size routes < 2 ^ 31.
Hypothesis holes_finite : each 0 (size holes) (fun k => finite (double_of holes k)).
Hypothesis hole_homes : each (size v) (size routes) (fun k => 0 <= int_of routes k < size v).

Lemma areWalled_tests :
  tests EnclosureChecker_areWalled [Array d; Array e; Array f; Int (count + 1); Int (size kept)]
    (each 0 (3 * first_dropped) (is_parted (size arcs) first_dropped mate arc)).
Proof. scan isOnChain_tests; [now right | left; arithmetic]. Qed.

Lemma areMarked_tests :
  tests EnclosureChecker_areMarked [Array d; Array e; Array f; Int (count + 1); Int (size v)]
    (each 0 (size arcs) (is_marked simplices mate arc mark)).
Proof. scan tt; try arithmetic; split; lia. Qed.

Lemma side_reads i h : 0 <= i < size holes / 2 -> 0 <= h < 3 * simplices ->
  gives EnclosureChecker_side [Array a; Array o; Array c; Int i; Int h]
    (sign (turn_to w (hole i) h)).
Proof.
  intros Hi Hh. pose proof (corners_within h simplices Hh).
  assert (Hwithin : 0 <= 2 * i /\ 2 * i + 1 < size holes) by arithmetic.
  run (next_reads, previous_reads). predicate Theorems.Orient2d.orient2d_exact.
  - repeat apply Forall_cons; try apply Forall_nil; (apply xy_finite || apply holes_finite); lia.
  - now follow_paths tt.
Qed.

Lemma isInside_tests i t : 0 <= i < size holes / 2 -> 0 <= t < simplices ->
  tests EnclosureChecker_isInside [Array a; Array o; Array c; Int i; Int t]
    (holds_point w t (hole i)).
Proof.
  run side_reads. repeat apply Forall_cons; try apply Forall_nil; now apply sign_not_negative.
Qed.

Lemma holeHolds_tests i h : 0 <= i < size holes / 2 -> 0 <= h < size v ->
  tests EnclosureChecker_holeHolds
    [Array a; Array o; Array c; Array d; Int i; Int h; Int first_dropped]
    (hole_holds simplices first_dropped w mate (hole i) h).
Proof.
  run (side_reads, isInside_tests); [left; split; [now apply sign_negative | lia] | now right].
Qed.

Lemma holesHold_tests :
  tests EnclosureChecker_holesHold [Array a; Array o; Array c; Array d; Array g; Int first_dropped]
    (each 0 (size holes / 2) (fun i => hole_holds simplices first_dropped w mate (hole i)
      (home i))).
Proof. scan holeHolds_tests; try assumption; try arithmetic. apply hole_homes. lia. Qed.

Lemma isSeed_tests t : 0 <= t < simplices ->
  tests EnclosureChecker_isSeed [Array a; Array o; Array c; Array g; Int t]
    (is_seed (size holes / 2) w hole t).
Proof.
  run isInside_tests; try arithmetic. now exists (int_of routes (3 * t)).
Qed.

Lemma leadsOut_tests t h : 0 <= t < simplices ->
  tests EnclosureChecker_leadsOut
    [Array d; Array f; Array g; Int (count + 1); Int (size v); Int first_dropped; Int t; Int h]
    (leads_out simplices first_dropped mate mark rank t).
Proof. run tt; try arithmetic; exists h; arithmetic. Qed.

Lemma routesHold_tests :
  tests EnclosureChecker_routesHold
    [Array a; Array o; Array c; Array d; Array f; Array g; Int (count + 1); Int first_dropped]
    (each first_dropped simplices (fun t =>
       is_seed (size holes / 2) w hole t \/ leads_out simplices first_dropped mate mark rank t)).
Proof. scan (isSeed_tests, leadsOut_tests); auto; arithmetic. Qed.
End Methods.

Lemma triangulation_tests memory a c d xy v certificate :
  doubles_at memory a xy -> ints_at memory c v -> ints_at memory d certificate ->
  accepts_only_if PlaneChecker_accepts [Array a; Array c; Array d; Int 0] memory
    (exists points simplices cells,
       checked plane Certificates2d.lender (position2d xy) (0 <> 0) xy v certificate
         points simplices cells).
Proof.
  copied PlaneChecker_accepts Bytecode.Certificates2d.PlaneChecker_accepts.
  apply Certificates2d.accepts_tests.
Qed.

Lemma accepts_tests memory a b c d e f xy ends v certificate arcs places :
  doubles_at memory a xy -> ints_at memory b ends -> ints_at memory c v ->
  ints_at memory d certificate -> ints_at memory e arcs -> ints_at memory f places ->
  accepts_only_if ConstrainedChecker_accepts [Array a; Array b; Array c; Array d; Array e; Array f]
    memory (exists points simplices cells count,
      chained Certificates2d.lender xy ends v certificate arcs places points simplices cells count).
Proof.
  intros Hxy Hends Hv Hcertificate Harcs Hplaces. pose proof (ints_size _ _ _ Hends).
  pose proof (ints_size _ _ _ Hv). pose proof (ints_size _ _ _ Harcs).
  pose proof (ints_size _ _ _ Hplaces). pose proof (doubles_size _ _ _ Hxy). run tt.
  remember (size ends / 2) as count.
  assert (Hlengths : size ends = 2 * count /\ 0 <= count /\ size ends < 2 ^ 31 /\ size v < 2 ^ 29 /\
    0 <= size arcs < 2 ^ 29 /\ count + size v < size places < 2 ^ 31) by arithmetic.
  clear - Hxy Hends Hv Hcertificate Harcs Hplaces Hlengths.
  past triangulation_tests; [now follow_paths tt|].
  destruct Hholds as (points & simplices & cells & Hchecked).
  pose proof Hchecked as [Hsizes Hfinite Hvertices Hmates _]. cbn [arity plane] in *.
  change (3 - 1) with 2 in Hsizes. follow_paths tt. replace (size xy / 2) with points by arithmetic.
  past (CertificateTables.areIndices_tests memory b ends); follow_paths tt.
  past (CertificateTables.areIndices_tests memory e arcs);
    follow_paths (divide_tests, chainsHold_tests, circlesHold_tests).
  exists points, simplices, cells, count. split; assumption.
Qed.

Lemma region_tests memory a b c d e f g k xy ends rule kept v certificate arcs places sides :
  doubles_at memory a xy -> ints_at memory b ends -> ints_at memory k kept -> ints_at memory c v ->
  ints_at memory d certificate -> ints_at memory e arcs -> ints_at memory f places ->
  ints_at memory g sides ->
  accepts_only_if RegionChecker_accepts
    [Array a; Array b; Int rule; Array k; Array c; Array d; Array e; Array f; Array g] memory
    (lists_region xy ends rule kept).
Proof.
  intros Hxy Hends Hkept Hv Hcertificate Harcs Hplaces Hsides.
  pose proof (ints_size _ _ _ Hkept). pose proof (ints_size _ _ _ Hsides). run tt.
  destruct (numbered_rule rule) as (r & -> & Hrule); [lia|].
  past accepts_tests; [now follow_paths tt|].
  destruct Hholds as (points & simplices & cells & count & Hchained).
  pose proof Hchained as [[Hsizes Hfinite Hvertices Hmates _] Hlengths _ Htable _ _ _].
  cbn [arity plane] in *. change (3 - 1) with 2 in Hsizes. follow_paths tt.
  assert (Hmore : 2 * (size v + 2 * size arcs) <= size sides < 2 ^ 31) by arithmetic.
  assert (Hfewer : 0 <= size kept <= size v) by lia.
  past (CertificateTables.areIndices_tests memory g sides);
    follow_paths (comeFirst_tests, trianglesHold_tests, regionStepsHold_tests, sidesHold_tests).
  apply (region_listed Hchained r kept (fun x => int_of sides (2 * x))
    (fun x => int_of sides (2 * x + 1) - size arcs)); try assumption.
  split; replace (3 * simplices) with (size v) by lia; try assumption; [arithmetic|].
  intros x Hx. apply Hholds. lia.
Qed.

Lemma enclosure_tests memory a b c d e f g k o xy ends holes kept v certificate arcs places routes :
  doubles_at memory a xy -> ints_at memory b ends -> doubles_at memory o holes ->
  ints_at memory k kept -> ints_at memory c v -> ints_at memory d certificate ->
  ints_at memory e arcs -> ints_at memory f places -> ints_at memory g routes ->
  accepts_only_if EnclosureChecker_accepts
    [Array a; Array b; Array o; Array k; Array c; Array d; Array e; Array f; Array g] memory
    (lists_enclosed xy ends holes kept).
Proof.
  intros Hxy Hends Hholes Hkept Hv Hcertificate Harcs Hplaces Hroutes.
  pose proof (ints_size _ _ _ Hkept). pose proof (ints_size _ _ _ Hroutes).
  pose proof (ints_size _ _ _ Hends). pose proof (doubles_size _ _ _ Hholes). run tt.
  past accepts_tests; [now follow_paths tt|].
  destruct Hholds as (points & simplices & cells & count & Hchained).
  pose proof Hchained as [[Hsizes Hfinite Hvertices Hmates _] Hlengths _ Htable _ _ _].
  cbn [arity plane] in *. change (3 - 1) with 2 in Hsizes.
  replace (size ends / 2) with count by arithmetic.
  assert (Hmore : size kept mod 3 = 0 /\ 0 <= size holes < 2 ^ 31 /\
    size v + size holes / 2 <= size routes < 2 ^ 31) by lia.
  assert (Hfewer : 0 <= size kept <= size v) by lia. follow_paths tt.
  past (CertificateTables.areFinite_tests memory o holes); follow_paths tt.
  rename Hholds into Hholes_finite.
  past (CertificateTables.areIndices_tests memory g routes); [now follow_paths tt|].
  assert (Hhomes : each (size v) (size routes) (fun k => 0 <= int_of routes k < size v))
    by (intros i Hi; now apply Hholds).
  clear Hholds.
  follow_paths (comeFirst_tests, areWalled_tests, areMarked_tests, holesHold_tests,
    routesHold_tests).
  apply (enclosed_listed Hchained holes kept (fun h => int_of places (count + 1 + h))
    (fun i => int_of routes (size v + i)) (fun t => int_of routes (3 * t + 2))); try assumption.
  split; try assumption; [arithmetic|]. intros i Hi. specialize (Hhomes (size v + i)).
  cbv beta in *. lia.
Qed.

(** For all arrays, [acceptsConstrained] returns and writes nothing. If it returns true, the
    triangles are a constrained Delaunay triangulation of the points and segments. *)
Theorem acceptsConstrained_sound : forall h a b c d e f xy segments triangles cells steps places,
  doubles_at h a xy -> ints_at h b segments -> ints_at h c triangles ->
  ints_at h d cells -> ints_at h e steps -> ints_at h f places ->
  accepts_only_if DelaunayCertificates_acceptsConstrained
    [Array a; Array b; Array c; Array d; Array e; Array f] h
    (lists_constrained xy segments triangles).
Proof.
  run accepts_tests. destruct Hholds as (points & simplices & cell_count & count & Hchained).
  exact (constrained_listed Hchained).
Qed.

(** For all arrays, [acceptsRegion] returns and writes nothing. If it returns true, the triangles
    are those of a constrained Delaunay triangulation that the segments enclose by the rule. *)
Theorem acceptsRegion_sound :
  forall h a b c d e f g k xy segments rule triangles all cells steps places sides,
  doubles_at h a xy -> ints_at h b segments -> ints_at h c triangles -> ints_at h d all ->
  ints_at h e cells -> ints_at h f steps -> ints_at h g places -> ints_at h k sides ->
  accepts_only_if DelaunayCertificates_acceptsRegion
    [Array a; Array b; Int rule; Array c; Array d; Array e; Array f; Array g; Array k] h
    (lists_region xy segments rule triangles).
Proof. now run region_tests. Qed.

(** For all arrays, [acceptsEnclosed] returns and writes nothing. If it returns true, the triangles
    are those of a constrained Delaunay triangulation that are cut off from the holes and the
    outside. *)
Theorem acceptsEnclosed_sound :
  forall h a b c d e f g k l xy segments holes triangles all cells steps places routes,
  doubles_at h a xy -> ints_at h b segments -> doubles_at h c holes -> ints_at h d triangles ->
  ints_at h e all -> ints_at h f cells -> ints_at h g steps -> ints_at h k places ->
  ints_at h l routes ->
  accepts_only_if DelaunayCertificates_acceptsEnclosed
    [Array a; Array b; Array c; Array d; Array e; Array f; Array g; Array k; Array l] h
    (lists_enclosed xy segments holes triangles).
Proof. now run enclosure_tests. Qed.

(** * The theorems are not vacuous *)

(** An edge that only its segment excuses. *)
Example kite : accepted_on DelaunayCertificates_acceptsConstrained
  [doubles [0; 0; 3; -1; 6; 0; 3; 1];
   ints [0; 2];
   ints [3; 0; 2; 1; 2; 0];
   ints [3; 6; 9; 0; 12; 15; 1; 17; 10; 2; 8; 13; 4; 11; 16; 5; 14; 7; 5; 3; 4; 0];
   ints [7];
   ints [0; 1; 0; -1; -1; 0; -1; -1]].
Proof. by_running. Qed.

(** Segments that overlap, pass through a point, end at a repeated one and have no length. *)
Example overlapping : accepted_on DelaunayCertificates_acceptsConstrained
  [doubles [0; 0; 2; 0; 4; 0; 2; 1; 2; -1; 4; 0];
   ints [0; 5; 2; 1; 3; 4; 3; 3];
   ints [0; 4; 1; 2; 1; 4; 3; 0; 1; 2; 3; 1];
   ints [3; 6; 12; 0; 15; 10; 1; 9; 18; 7; 5; 21; 2; 20; 16; 4; 14; 22; 8; 23; 13; 11; 17; 19; 7;
     11; 9; 10; 5; 9];
   ints [12; 20; 21; 18; 6];
   ints [0; 2; 3; 5; 5; 4; 0; -1; 4; -1; 2; 0; 3; -1; 3; 2; -1]].
Proof. by_running. Qed.

(** A crossing that is rounded off both its segments, where the doubles are the integers. *)
Example rounded : accepted_on DelaunayCertificates_acceptsConstrained
  [doubles [4503599627370496; 4503599627370496; 4503599627370503; 4503599627370499;
     4503599627370503; 4503599627370496; 4503599627370496; 4503599627370498; 4503599627370499;
     4503599627370497];
   ints [0; 1; 2; 3];
   ints [0; 4; 3; 1; 3; 4; 2; 4; 0; 2; 1; 4];
   ints [3; 12; 6; 0; 9; 15; 2; 18; 10; 4; 8; 21; 1; 17; 19; 5; 23; 13; 7; 14; 22; 11; 20; 16; 8;
     10; 9; 4; 11];
   ints [13; 19; 21; 7];
   ints [0; 2; 4; 3; -1; 0; 3; 1; -1; 0; -1; 2; 1; 2; -1]].
Proof. by_running. Qed.

(** A hole that touches its shell inside an edge. *)
Example touching_hole : accepted_with DelaunayCertificates_acceptsRegion
  ([Array 0; Array 1; Int 0] ++ map Array (seq 2 6))
  [doubles [0; 0; 6; 0; 0; 6; 3; 0; 1; 1; 2; 2];
   ints [0; 1; 1; 2; 2; 0; 3; 4; 4; 5; 5; 3];
   ints [4; 0; 3; 1; 2; 5; 1; 5; 3; 2; 4; 5; 2; 0; 4];
   ints [4; 0; 3; 1; 2; 5; 1; 5; 3; 2; 4; 5; 2; 0; 4; 5; 4; 3];
   ints [18; 15; 12; 10; 8; 21; 16; 24; 4; 17; 3; 13; 2; 11; 27; 1; 6; 9; 0; 29; 25; 5; 26; 28; 7;
     20; 22; 14; 23; 19; 13; 6; 12; 17; 16; 15];
   ints [0; 14; 10; 28; 31; 35; 33];
   ints [0; 2; 3; 4; 5; 6; 7; 0; 4; -1; -1; -1; 2; 6; 1; -1; 5; -1; -1; -1; -1; 3; 4; 6; 5];
   ints [19; 8; 27; 8; 12; 8; 10; 8; 8; 8; 23; 8; 31; 8; 21; 8; 4; 8; 29; 8; 3; 8; 13; 8; 2; 8;
     11; 8; 25; 8; 26; 7; 30; 7; 28; 7; 18; 7; 0; 8; 20; 7; 7; 8; 22; 7; 5; 8; 24; 7; 14; 8; 15;
     7; 1; 8; 17; 7; 9; 8; 16; 7; 6; 8]].
Proof. by_running. Qed.

(** The clockwise half of a bow tie that is run through twice. *)
Example bow_tie : accepted_with DelaunayCertificates_acceptsRegion
  ([Array 0; Array 1; Int 3] ++ map Array (seq 2 6))
  [doubles [0; 0; 2; 2; 2; 0; 0; 2; 0; 0; 2; 2; 2; 0; 0; 2; 1; 1];
   ints [0; 1; 1; 2; 2; 3; 3; 0; 4; 5; 5; 6; 6; 7; 7; 4];
   ints [2; 1; 8];
   ints [2; 1; 8; 0; 8; 3; 1; 3; 8; 2; 8; 0];
   ints [7; 11; 12; 6; 15; 9; 3; 0; 18; 5; 21; 1; 2; 23; 19; 4; 20; 22; 8; 14; 16; 10; 17; 13; 11;
     6; 9; 7; 11; 6; 9; 7; 10];
   ints [19; 14; 5; 22; 13; 8; 19; 14; 5; 22; 13; 8];
   ints [0; 2; 3; 5; 6; 8; 9; 11; 12; 7; 9; 8; 10; 11; 6; 10; 7; -1; 6; -1; 9];
   ints [26; 10; 30; 10; 16; 10; 33; 14; 23; 14; 25; 14; 20; 12; 15; 12; 8; 12; 12; 12; 10; 12;
     19; 12; 9; 12; 24; 13; 27; 11; 7; 12; 2; 10; 28; 11; 31; 11; 11; 12; 6; 12; 32; 13; 35; 13;
     4; 14; 13; 13; 5; 14; 0; 10; 14; 11; 17; 11; 29; 12; 1; 10; 18; 11; 21; 13; 3; 14; 34; 12;
     22; 13]].
Proof. by_running. Qed.

(** Two cells, with a hole on the wall of one, and a hole outside the hull. *)
Example cells : accepted_on DelaunayCertificates_acceptsEnclosed
  [doubles [0; 0; 4; 0; 4; 4; 0; 4; 8; 2];
   ints [0; 1; 1; 2; 2; 3; 3; 0; 0; 2];
   doubles [2; 0; 9; 9];
   ints [3; 0; 2];
   ints [3; 0; 2; 1; 2; 0; 4; 2; 1];
   ints [3; 9; 12; 0; 15; 6; 5; 18; 21; 1; 23; 13; 2; 11; 16; 4; 14; 19; 7; 17; 22; 8; 20; 10; 5;
     8; 7; 0; 6];
   ints [8; 13; 2; 4; 7];
   ints [0; 1; 2; 3; 4; 5; 4; 2; 3; 4; 0; 1; 1; -1; -1];
   ints [-1; -1; -1; 0; 3; 0; -1; 7; 1; 3; 1]].
Proof. by_running. Qed.
