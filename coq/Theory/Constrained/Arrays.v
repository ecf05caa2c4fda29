(** From the tests on arrays to the specifications of constrained triangulations. *)

From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Rings Trusted.Overlay Trusted.Delaunay
  Trusted.Listed Trusted.Constrained Delaunay.Local Checker.Running Checker.Listing Checker.Cells
  Constrained.Chains Constrained.Windings Constrained.Enclosures.
From Plumbline Require Delaunay.Mesh Delaunay.Plane.
Import ListNotations.
Local Open Scope Z_scope.

Definition segment_in xy (ends : list Z) (i : Z) : edge :=
  (position2d xy (int_of ends (2 * i)), position2d xy (int_of ends (2 * i + 1))).

Lemma numbered_rule n : 0 <= n <= 3 -> exists r, n = rule_number r /\ r <> ShellsLessHoles.
Proof.
  intros Hn. exists (nth (Z.to_nat n) [EvenOdd; NonZero; Positive] Negative).
  now assert (n = 0 \/ n = 1 \/ n = 2 \/ n = 3) as [-> |[-> |[-> | ->]]] by lia.
Qed.

Section Arrays.
Variables (lender : Z -> Z -> Z) (xy : list double) (ends v certificate arcs places : list Z).
Variables points simplices cells count : Z.
Local Notation position := (position2d xy).
Local Notation vertex := (vertex_at 3 lender v certificate).
Local Notation mate := (int_of certificate).
Local Notation arc := (int_of arcs).
Local Notation segment := (segment_in xy ends).
Local Notation triangle t := (map (at_corner position vertex) (corners plane t)).

(** All that is known of arrays that the checker has accepted. *)
Record chained : Prop := {
  triangulated : checked plane lender position (0 <> 0) xy v certificate points simplices cells;
  lengths : size ends = 2 * count /\ 0 <= count /\ size ends < 2 ^ 31 /\ size v < 2 ^ 29 /\
    0 <= size arcs < 2 ^ 29 /\ count + size v < size places < 2 ^ 31;
  ends_named : table ends 0 (size ends) (int_of ends) points;
  arcs_named : table arcs 0 (size arcs) arc (2 * size v);
  steps_divided : divides places count (size arcs);
  chains_tested : each 0 count (fun i => chain_holds (at_corner position vertex) arc
    (fst (segment i)) (snd (segment i)) (start places i) (start places (i + 1)));
  circles_tested : each 0 (3 * simplices) (fun h => h < mate h < 3 * simplices ->
    is_on_chain arc (size arcs) h \/ is_on_chain arc (size arcs) (mate h) \/
    locally_delaunay plane position vertex mate h) }.

Hypothesis tested : chained.

Let M : Mesh.mesh plane := Mesh.Build_mesh _ plane points simplices cells position vertex mate
  (proj1 (checked_local _ _ _ _ _ _ _ _ _ _ (triangulated tested))).

Lemma has_probe : inhabited (Mesh.probed plane (A := Plane.plane_algebra) (M := M)).
Proof.
  destruct (Mesh.probe_exists (A := Plane.plane_algebra) (M := M)) as (c & Hc).
  constructor. now exists c.
Qed.

Lemma chains_pass : constrained (M := M) arc places segment count (size arcs).
Proof.
  pose proof tested as [[(_ & Hv & _) _ _ _ _] _ _ Harcs Hdivides Hchains Hcircles].
  split; try assumption. intros s Hs%Harcs. cbn [arity plane Mesh.simplices M] in *. lia.
Qed.

Lemma mesh_listed indices n : 0 <= n -> size indices = 3 * n ->
  table indices 0 (size indices) vertex points ->
  lists_mesh xy ends indices (map position (range points)) (map segment (range count))
    (map (fun t => triangle t) (range n)).
Proof.
  intros Hn Hsize Htable. pose proof tested as [[Hsizes Hfinite _ _ _] Hlengths Hends _ _ _ _].
  cbn [arity plane] in Hsizes. split; [|split].
  - apply points_listed2d; assumption || lia.
  - apply (cells_listed position points indices vertex 3 n (corners plane));
      [exact Hn | exact Hsize | exact Htable | exact three_corners].
  - rewrite map_map.
    apply (cells_listed position points ends (int_of ends) 2 count (fun i => [2 * i; 2 * i + 1]));
      [lia | lia | exact Hends | exact two_corners].
Qed.

Lemma constrained_listed : lists_constrained xy ends v.
Proof.
  destruct has_probe as [P]. pose proof (triangulated tested) as [Hsizes _ Hvertices _ _].
  eexists _, _, _, _. split;
    [apply (mesh_listed v simplices); [lia | apply Hsizes | exact Hvertices]|].
  exact (mesh_constrained (P := P) _ _ _ _ _ chains_pass).
Qed.

Lemma region_listed rule kept partner winding : rule <> ShellsLessHoles -> size kept mod 3 = 0 ->
  table kept 0 (size kept) vertex points ->
  wound simplices (size arcs) vertex arc partner winding rule (size kept / 3) ->
  lists_region xy ends (rule_number rule) kept.
Proof.
  intros Hrule Hwhole Htable Hwound. destruct has_probe as [P].
  pose proof (counts Hwound) as Hcounts. set (n := size kept / 3) in *.
  eexists _, _, _, (map (fun t => triangle t) (map (Z.add n) (range (simplices - n)))), _, rule.
  split; [apply (mesh_listed kept n); unfold n; arithmetic|]. split; [|do 2 (split; [trivial|])].
  - rewrite <- map_app, <- range_sum, Zplus_minus by lia.
    exact (mesh_constrained (P := P) _ _ _ _ _ chains_pass).
  - exact (mesh_fills (M := M) (P := P) _ _ _ _ _ _ _ _ _ chains_pass Hwound).
Qed.

Lemma enclosed_listed hole_xy kept mark home rank : size kept mod 3 = 0 -> size hole_xy mod 2 = 0 ->
  each 0 (size hole_xy) (fun k => finite (double_of hole_xy k)) ->
  table kept 0 (size kept) vertex points ->
  enclosed simplices (size arcs) (size kept / 3) (size hole_xy / 2) (at_corner position vertex) mate
    arc mark (position2d hole_xy) home rank ->
  lists_enclosed xy ends hole_xy kept.
Proof.
  intros Hwhole Hpairs Hfinite Htable Henclosed. destruct has_probe as [P].
  pose proof (kept_count Henclosed) as Hcounts. set (n := size kept / 3) in *.
  eexists _, _, _, (map (fun t => triangle t) (map (Z.add n) (range (simplices - n)))), _, _.
  split; [apply (mesh_listed kept n); unfold n; arithmetic|].
  split; [apply (points_listed2d _ (size hole_xy / 2)); unfold size in *; arithmetic|].
  rewrite <- map_app, <- range_sum, Zplus_minus by lia.
  split; [exact (mesh_constrained (P := P) _ _ _ _ _ chains_pass)|].
  rewrite (all_steps _ _ _ _ _ chains_pass).
  exact (mesh_encloses (M := M) (P := P) _ _ _ _ _ _ _ _ (Chains.arcs _ _ _ _ _ chains_pass)
    Henclosed).
Qed.
End Arrays.

Arguments constrained_listed
  {lender xy ends v certificate arcs places points simplices cells count}.
Arguments enclosed_listed {lender xy ends v certificate arcs places points simplices cells count}.
Arguments region_listed {lender xy ends v certificate arcs places points simplices cells count}.
