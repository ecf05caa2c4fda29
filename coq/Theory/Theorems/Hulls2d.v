(** What the checker of hulls in the plane, as shipped, accepts is the boundary of the hull. *)
(* bytecode: public org.plumbline.DelaunayCertificates.acceptsHull2d *)
From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Delaunay Trusted.Hulls Trusted.Certificates
  Delaunay.Local Checker.Running Checker.Listing Checker.Examples Hulls.Conditions Hulls.Polygons
  Hulls.Signs Bytecode.Hulls2d.
From Plumbline Require Hulls.Boundary Theorems.CertificateTables Theorems.Orient2d.
Import ListNotations.
Open Scope Z_scope.

Section Methods.
Variables (memory : heap) (a b c : nat) (xy : list double) (v certificate : list Z).
Variables points count : Z.
Local Notation position := (position2d xy).
Local Notation w := (fun h => position (int_of v h)).
Local Notation mate := (int_of certificate).
Local Notation tests m arguments := (accepts_only_if m (Array a :: Array b :: arguments) memory).
Local Notation gives m arguments z := (reads m (Array a :: arguments) memory (Returned (Int z))).

Hypothesis xy_at : doubles_at memory a xy.
Hypothesis v_at : ints_at memory b v.
Hypothesis certificate_at : ints_at memory c certificate.
Hypothesis sizes : size xy = 2 * points /\ size v = 2 * count /\ 0 < count /\ 0 <= points /\
  size v + points < size certificate < 2 ^ 31 /\ size xy < 2 ^ 31.
Hypothesis xy_finite : each 0 (size xy) (fun k => finite (double_of xy k)).
Hypothesis vertices : table v 0 (size v) (int_of v) points.
Hypothesis entries : table certificate 0 (size certificate) mate (size v).

Lemma orientation_reads p q r : 0 <= p < points -> 0 <= q < points -> 0 <= r < points ->
  gives PlaneChecker_orientation [Int p; Int q; Int r]
    (sign (orientation2d [position p; position q; position r])).
Proof.
  run tt. predicate Theorems.Orient2d.orient2d_exact; [all_of xy_finite|]. now follow_paths tt.
Qed.

Lemma depth_reads t p : 0 <= t < count -> 0 <= p < points ->
  gives PolygonChecker_depth [Array b; Int t; Int p] (sign (depth (facet_at w t) (position p))).
Proof. now run orientation_reads. Qed.

Lemma facetHolds_tests inner t : 0 <= inner < points -> 0 <= t < count ->
  tests PolygonChecker_facetHolds [Int inner; Int t] (edge_holds w (position inner) t).
Proof.
  pose proof (sign_bounds (depth (facet_at w t) (position (int_of v 0)))).
  pose proof (sign_bounds (depth (facet_at w t) (position (int_of v 1)))).
  run depth_reads; (split; [|intros Hlater]); apply favors_by_signs;
    change (facet_at w 0) with [w 0; w 1]; cbn [map fold_right]; repeat constructor; lia.
Qed.

Lemma facetsHold_tests inner : 0 <= inner < points ->
  tests PolygonChecker_facetsHold [Int inner] (each 0 count (edge_holds w (position inner))).
Proof. now scan facetHolds_tests. Qed.

Lemma cornerHolds_tests h : 0 <= h < 2 * count ->
  tests PolygonChecker_cornerHolds [Array c; Int h] (turns_left w mate h).
Proof.
  run depth_reads. split; auto using sign_positive, sign_not_negative.
  unfold other. congruence.
Qed.

Lemma cornersHold_tests :
  tests PolygonChecker_cornersHold [Array c] (each 0 (2 * count) (turns_left w mate)).
Proof. now scan cornerHolds_tests. Qed.

Lemma pointHolds_tests t p : 0 <= t < count -> 0 <= p < points ->
  tests PolygonChecker_pointHolds [Int t; Int p] (encloses w t (position p)).
Proof.
  run (depth_reads, orientation_reads). repeat split; auto using sign_positive, sign_not_negative.
  destruct (edge_walls w t (w 0) (position p)) as [Hfirst Hsecond].
  repeat apply Forall_cons; [cbn [wall polygon] .. | apply Forall_nil];
    rewrite ?Hfirst, ?Hsecond; now apply sign_not_negative.
Qed.

Lemma pointsHold_tests : tests PolygonChecker_pointsHold [Array c]
  (each 0 points (fun p => exists t, 0 <= t < count /\ encloses w t (position p))).
Proof. scan pointHolds_tests. eexists. split; [|eassumption]. arithmetic. Qed.

Lemma tests_suffice inner : 0 <= inner < points -> each 0 count (edge_holds w (position inner)) ->
  each 0 (2 * count) (turns_left w mate) ->
  each 0 points (fun p => exists t, 0 <= t < count /\ encloses w t (position p)) ->
  lists_hull axes2d depth2d xy v.
Proof.
  intros Hinner Hedges Hturns Hpoints.
  exists (map position (range points)), (map (facet_at w) (range count)). split; [|split].
  - apply points_listed2d; easy.
  - apply (cells_listed position points v (int_of v) 2 count corners_of);
      [lia | lia | exact vertices | exact two_corners].
  - apply (Boundary.convex_surface_bounds (S := polygon) count w mate (map position (range points))
      (position inner)), polygon_convex; try easy;
      try (apply in_listed; now exists inner).
    + intros h Hh. split; [apply in_map, in_range, vertices | destruct (entries h)]; lia.
    + intros p (i & <- & Hi)%in_listed. now apply Hpoints.
Qed.
End Methods.

Lemma accepts_tests memory a b c xy v certificate :
  doubles_at memory a xy -> ints_at memory b v -> ints_at memory c certificate ->
  accepts_only_if PolygonChecker_accepts [Array a; Array b; Array c] memory
    (lists_hull axes2d depth2d xy v).
Proof.
  intros Hxy Hv Hcertificate. pose proof (doubles_size _ _ _ Hxy).
  pose proof (ints_size _ _ _ Hv). pose proof (ints_size _ _ _ Hcertificate). run tt.
  remember (size xy / 2) as points. remember (size v / 2) as count.
  assert (Hsizes : size xy = 2 * points /\ size v = 2 * count /\ 0 < count /\ 0 <= points /\
    size v + points < size certificate < 2 ^ 31 /\ size xy < 2 ^ 31) by arithmetic.
  clear - Hxy Hv Hcertificate Hsizes.
  past (CertificateTables.areFinite_tests memory a xy); follow_paths tt.
  past (CertificateTables.areIndices_tests memory b v); follow_paths tt.
  past (CertificateTables.areIndices_tests memory c certificate);
    follow_paths (facetsHold_tests, cornersHold_tests, pointsHold_tests).
  eapply tests_suffice; eassumption.
Qed.

(** For all arrays, [acceptsHull2d] returns and writes nothing. If it returns true, the edges are
    the boundary of the points' convex hull, whatever the certificate. *)
Theorem acceptsHull2d_sound : forall h a b c xy edges certificate,
  doubles_at h a xy -> ints_at h b edges -> ints_at h c certificate ->
  accepts_only_if DelaunayCertificates_acceptsHull2d [Array a; Array b; Array c] h
    (lists_hull axes2d depth2d xy edges).
Proof. now run accepts_tests. Qed.

(** * The theorem is not vacuous *)

(** A grid, with points inside each edge and a repeated corner. *)
Example grid : accepted DelaunayCertificates_acceptsHull2d
  [0; 0; 1; 0; 2; 0; 0; 1; 1; 1; 2; 1; 0; 2; 1; 2; 2; 2; 2; 2]
  [0; 2; 2; 8; 8; 6; 6; 0]
  [3; 6; 5; 0; 7; 2; 1; 4; 3; 4; 2; 2; 4; 4; 2; 4; 4; 4; 4].
Proof. by_running. Qed.
