(** What the checker of triangulations in the plane, as shipped, accepts is Delaunay. *)
(* bytecode: public org.plumbline.DelaunayCertificates.accepts2d *)
From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Delaunay Trusted.Certificates
  Delaunay.Local Checker.Running Checker.Listing Checker.Cells Checker.Examples
  Checker.Corners Bytecode.Certificates2d.
From Plumbline Require Delaunay.Plane Theorems.CertificateTables Theorems.Orient2d
  Theorems.Incircle.
Import ListNotations.
Open Scope Z_scope.

Definition lender (f i : Z) : Z := if i =? 1 then previous f else next f.

Lemma lends_own : 0 < 3 /\ forall f i, 0 < i < 3 -> lender f i / 3 = f / 3.
Proof. split; [easy|]. intros f i _. unfold lender. destruct (i =? 1); apply same_cell. Qed.

Lemma next_reads memory h : 0 <= h < 2 ^ 31 - 1 ->
  reads PlaneChecker_next [Int h] memory (Returned (Int (next h))).
Proof. run tt. symmetry. apply next_value. Qed.

Lemma previous_reads memory h : 0 <= h < 2 ^ 31 - 2 ->
  reads PlaneChecker_previous [Int h] memory (Returned (Int (previous h))).
Proof. run tt. symmetry. apply next_value. Qed.

(** The methods that come after the tests of [Tables], and rely on them. *)
Section Methods.
Variables (memory : heap) (a b c : nat) (xy : list double) (v certificate : list Z).
Variables points simplices cells circles : Z.
Local Notation position := (position2d xy).
Local Notation vertex := (vertex_at 3 lender v certificate).
Local Notation mate := (int_of certificate).
Local Notation tests m arguments := (accepts_only_if m (Array a :: arguments) memory).
Local Notation gives m arguments z := (reads m arguments memory (Returned (Int z))).

Hypothesis xy_at : doubles_at memory a xy.
Hypothesis v_at : ints_at memory b v.
Hypothesis certificate_at : ints_at memory c certificate.
Hypothesis sizes : size xy = 2 * points /\ size v = 3 * simplices /\
  size certificate = 3 * cells + points /\ 0 < simplices <= cells /\ 0 <= points /\
  size xy < 2 ^ 31 /\ size certificate < 2 ^ 31.
Hypothesis xy_finite : each 0 (size xy) (fun k => finite (double_of xy k)).
Hypothesis vertices : table v 0 (size v) vertex points.
Hypothesis mates : table certificate 0 (3 * cells) mate (3 * cells).
Hypothesis corners_of_points : table certificate (3 * cells) (size certificate) mate (size v).

Ltac coordinates := all_of xy_finite.

Lemma orientation_reads p q r : 0 <= p < points -> 0 <= q < points -> 0 <= r < points ->
  gives PlaneChecker_orientation [Array a; Int p; Int q; Int r]
    (sign (orientation2d [position p; position q; position r])).
Proof.
  run tt. predicate Theorems.Orient2d.orient2d_exact; [coordinates|]. now follow_paths tt.
Qed.

Lemma inSphere_reads p q r s :
  0 <= p < points -> 0 <= q < points -> 0 <= r < points -> 0 <= s < points ->
  gives PlaneChecker_inSphere [Array a; Int p; Int q; Int r; Int s]
    (sign (in_sphere plane [position p; position q; position r] (position s))).
Proof.
  run tt. predicate Theorems.Incircle.incircle_exact; [coordinates|]. now follow_paths tt.
Qed.

Lemma isSame_tests p q : p < points -> q < points ->
  tests PlaneChecker_isSame [Int p; Int q] (p = q \/ 0 <= p /\ 0 <= q /\ position p = position q).
Proof.
  run tt; [right | now left]. repeat split; try assumption.
  unfold position2d. f_equal; apply Doubles.equal_real; assumption || coordinates.
Qed.

Let whole : size v = 3 * simplices := proj1 (proj2 sizes).
Local Notation attached := (attached 3 v certificate cells).
Local Notation vertex_range := (vertex_range lends_own whole vertices mates).

Lemma vertex_bound h : attached h -> vertex h < points.
Proof. apply (vertex_bound lends_own whole vertices mates). lia. Qed.

Lemma ghostVertex_reads h : attached h -> size v <= h ->
  gives PlaneChecker_ghostVertex [Array b; Array c; Int h] (vertex h).
Proof.
  intros Hh Hghost. assert (Hlent := lent_vertex lends_own whole mates h Hh Hghost).
  destruct Hh as [Hh Hbase].
  unfold lender at 1 in Hlent. cbv zeta in Hlent.
  destruct (Z.eqb_spec (h mod 3) 1); run (next_reads, previous_reads); try lia.
  now rewrite vertex_at_infinity.
Qed.

Lemma vertex_reads h : attached h ->
  gives PlaneChecker_vertex [Array b; Array c; Int h] (vertex h).
Proof. intros Hh. pose proof (proj1 Hh). now run ghostVertex_reads. Qed.

Lemma isProbeBeyond_tests p q : 0 <= p < points -> 0 <= q < points ->
  tests PlaneChecker_isProbeBeyond [Array b; Int p; Int q] (beyond plane position vertex [p; q]).
Proof.
  run orientation_reads; try lia; repeat (apply led_by_zero; [assumption|]);
    now apply led_by_negative.
Qed.

Lemma hasProbeBeyond_tests t : 0 <= t < simplices ->
  tests PlaneChecker_hasProbeBeyond [Array b; Int t]
    (Exists (probe_beyond plane position vertex) (corners plane t)).
Proof.
  destruct (Plane.triangle_facets t) as (Hfirst & Hsecond & Hthird).
  run isProbeBeyond_tests; one_of ltac:(eapply beyond_facet; [eassumption | exact Hholds]).
Qed.

Lemma isBesideProbe_tests t : 0 <= t < simplices ->
  tests PlaneChecker_isBesideProbe [Array b; Int t] (probe_outside_box plane position vertex t).
Proof.
  run tt; apply Exists_cons_hd; (left + right); repeat apply Forall_cons; try apply Forall_nil;
    (apply Doubles.less_true; [coordinates .. | assumption]).
Qed.

Lemma simplexHolds_tests t : 0 <= t < simplices ->
  tests PlaneChecker_simplexHolds [Array b; Int t] (simplex_holds plane position vertex t).
Proof.
  run (orientation_reads, isBesideProbe_tests, hasProbeBeyond_tests);
    (split; [now apply sign_positive | tauto]).
Qed.

Lemma shareIndices_tests h m : 0 <= h < size v -> 0 <= m < size v ->
  accepts_only_if PlaneChecker_shareIndices [Array b; Int h; Int m] memory
    (share_positions plane position vertex h m).
Proof.
  pose proof (same_cell h). pose proof (same_cell m). run (next_reads, previous_reads).
  apply Exists_cons_hd. repeat apply Forall2_cons; now constructor.
Qed.

Lemma attached_facet h : attached h -> attached (next h) /\ attached (previous h).
Proof.
  unfold Cells.attached. destruct (same_cell h) as [Hnext Hprevious]. rewrite Hnext, Hprevious.
  arithmetic.
Qed.

Lemma sharePositions_tests h m : attached h -> attached m ->
  tests PlaneChecker_sharePositions [Array b; Array c; Int h; Int m]
    (share_positions plane position vertex h m).
Proof.
  intros Hh Hm. destruct (attached_facet h Hh), (attached_facet m Hm), Hh as [Hh _], Hm as [Hm _].
  run (next_reads, previous_reads, vertex_reads, isSame_tests); try now apply vertex_bound.
  apply Exists_cons_hd. now repeat apply Forall2_cons.
Qed.

Lemma facetHolds_tests h m : 0 <= h < m -> m < size v ->
  tests PlaneChecker_facetHolds [Array b; Array c; Int h; Int m; Int circles]
    (meet plane simplices position vertex mate (circles <> 0) h m).
Proof.
  run (shareIndices_tests, sharePositions_tests, inSphere_reads); try (unfold Cells.attached; lia).
  all: split; cbn [arity plane];
    [assumption .. | intros ? _; (easy || now apply sign_not_positive) | lia].
Qed.

Lemma simplicesHold_tests : tests PlaneChecker_simplicesHold [Array b; Array c; Int circles]
  (each 0 (3 * simplices) (fun h => (h mod 3 = 0 -> simplex_holds plane position vertex (h / 3)) /\
     looks_back plane simplices position vertex mate (circles <> 0) h)).
Proof. scan (simplexHolds_tests, facetHolds_tests); split; intro; assumption || lia. Qed.

Lemma ghostsHold_tests count : count = cells ->
  tests PlaneChecker_ghostsHold [Array b; Array c; Int count]
    (each simplices cells (ghost_holds plane simplices position vertex mate)).
Proof.
  assert (Hcorner : forall t i, 0 <= t < cells -> 0 <= i < 3 -> mate (3 * t) < size v ->
    attached (3 * t + i)).
  { intros t i Ht Hi Hbase. unfold Cells.attached. replace ((3 * t + i) / 3) with t; arithmetic. }
  scan (vertex_reads, isProbeBeyond_tests);
    try (apply vertex_range; [|arithmetic]); try (apply Hcorner; lia).
  split; [cbn [arity plane]; lia|]. eapply beyond_facet; [apply Plane.triangle_facets | assumption].
Qed.

Hypothesis ghosts : each simplices cells (ghost_holds plane simplices position vertex mate).

Lemma all_attached h : 0 <= h < 3 * cells -> attached h.
Proof. apply (all_attached lends_own whole). intros t Ht. now apply ghosts. Qed.

Lemma ghostFacetHolds_tests m : size v <= m < 3 * cells -> 0 <= mate m < m ->
  tests PlaneChecker_ghostFacetHolds [Array b; Array c; Int (mate m); Int m]
    (meet plane simplices position vertex mate (circles <> 0) (mate m) m).
Proof.
  intros Hm Hearlier. assert (Hfinite : size v <= mate m -> m mod 3 <> 0).
  { intros Hghost Hfirst. destruct (all_attached m) as [_ Hbase]; [lia|].
    replace (3 * (m / 3)) with m in Hbase; arithmetic. }
  run (sharePositions_tests, vertex_reads, orientation_reads);
    try (apply vertex_range; [|arithmetic]); try (apply all_attached; arithmetic).
  all: split; cbn [arity plane]; try assumption; try lia. intros _. unfold side.
  rewrite (proj1 (Plane.triangle_facets _)). now apply sign_not_positive.
Qed.

Lemma ghostFacetsHold_tests :
  tests PlaneChecker_ghostFacetsHold [Array b; Array c; Int (3 * cells)]
    (each (3 * simplices) (3 * cells)
      (looks_back plane simplices position vertex mate (circles <> 0))).
Proof. scan ghostFacetHolds_tests; intro; assumption || lia. Qed.

Lemma pointsHold_tests : tests PlaneChecker_pointsHold [Array b; Array c; Int (3 * cells)]
  (each 0 points (fun p => exists h, 0 <= h < 3 * simplices /\ position (vertex h) = position p)).
Proof.
  scan isSame_tests. exists (mate (3 * cells + i)). split; [lia|].
  match goal with Hsame : _ \/ _ |- _ => now destruct Hsame as [-> | (_ & _ & ->)] end.
Qed.
End Methods.

Lemma accepts_tests memory a b c xy v certificate circles :
  doubles_at memory a xy -> ints_at memory b v -> ints_at memory c certificate ->
  accepts_only_if PlaneChecker_accepts [Array a; Array b; Array c; Int circles] memory
    (exists points simplices cells,
       checked plane lender (position2d xy) (circles <> 0) xy v certificate points simplices cells).
Proof.
  intros Hxy Hv Hcertificate. pose proof (doubles_size _ _ _ Hxy).
  pose proof (ints_size _ _ _ Hv). pose proof (ints_size _ _ _ Hcertificate). run tt.
  remember (size xy / 2) as points. remember (size v / 3) as simplices.
  remember ((size certificate - points) / 3) as cells.
  assert (Hsizes : size xy = 2 * points /\ size v = 3 * simplices /\
    size certificate = 3 * cells + points /\ 0 < simplices <= cells /\ 0 <= points /\
    size xy < 2 ^ 31 /\ size certificate < 2 ^ 31) by arithmetic.
  replace (size certificate - points) with (3 * cells) by lia. clear - Hxy Hv Hcertificate Hsizes.
  past (CertificateTables.areFinite_tests memory a xy); follow_paths tt.
  rename Hholds into Hfinite. past (CertificateTables.areIndices_tests memory b v); follow_paths tt.
  apply (vertex_table 3 lender v certificate) in Hholds.
  do 2 (past (CertificateTables.areIndices_tests memory c certificate); follow_paths tt).
  past (CertificateTables.halfLookBack_tests memory c certificate);
    follow_paths (simplicesHold_tests, ghostsHold_tests).
  past (ghostFacetsHold_tests memory a b c xy v certificate points simplices cells circles);
    follow_paths pointsHold_tests.
  exists points, simplices, cells. split; try assumption.
  apply tests_suffice; try eassumption; [exact lends_own | apply Hsizes ..].
Qed.

(** For all arrays, [accepts2d] returns and writes nothing. If it returns true, the triangles are a
    Delaunay triangulation of the points, whatever the certificate. *)
Theorem accepts2d_sound : forall h a b c xy triangles certificate,
  doubles_at h a xy -> ints_at h b triangles -> ints_at h c certificate ->
  accepts_only_if DelaunayCertificates_accepts2d [Array a; Array b; Array c] h
    (lists_delaunay axes2d orientation2d xy triangles).
Proof.
  run accepts_tests. destruct Hholds as (points & simplices & cells & Hchecked).
  apply (checked_is_listed _ _ _ _ _ _ _ _ _ _ Hchecked); try easy.
  - intros t. change (range _) with [0; 1; 2]. cbn [map]. now rewrite Z.add_0_r.
  - intros p. change (range _) with [0; 1]. cbn [map]. now rewrite Z.add_0_r.
  - apply Plane.local_delaunay2d.
Qed.

(** * The theorem is not vacuous *)

(** Six points on a circle. *)
Example cocircular : accepted DelaunayCertificates_accepts2d
  [5; 0; 3; 4; -4; 3; -5; 0; 0; -5; 4; -3]
  [1; 4; 5; 2; 4; 1; 0; 1; 5; 2; 3; 4]
  [12; 6; 3; 2; 15; 10; 1; 18; 21; 24; 5; 27; 0; 26; 19; 4; 23; 28; 7; 14; 22; 8; 20; 16; 9; 29;
   13; 11; 17; 25; 6; 7; 9; 10; 11; 8].
Proof. by_running. Qed.

(** A grid, with three points on a line along the hull. *)
Example collinear_hull : accepted DelaunayCertificates_accepts2d
  [0; 0; 1; 0; 2; 0; 0; 1; 1; 1; 2; 1]
  [4; 1; 2; 1; 3; 0; 5; 4; 2; 4; 3; 1]
  [12; 6; 10; 15; 18; 9; 1; 21; 24; 5; 2; 27; 0; 20; 22; 3; 29; 19; 4; 17; 13; 7; 14; 25; 8; 23;
   28; 11; 26; 16; 5; 11; 8; 10; 9; 6].
Proof. by_running. Qed.

(** Two repeated points. One is a vertex under both its indices, and the other under one. *)
Example duplicates : accepted DelaunayCertificates_accepts2d
  [0; 0; 4; 0; 0; 4; 1; 1; 4; 0; 1; 1]
  [0; 5; 2; 1; 2; 3; 1; 3; 0]
  [3; 9; 6; 0; 8; 12; 2; 15; 4; 1; 14; 16; 5; 17; 10; 7; 11; 13; 8; 6; 4; 7; 6; 7].
Proof. by_running. Qed.
