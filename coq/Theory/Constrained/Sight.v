(** A simplex's sphere holds no point that it can see. The lifted surface bends up at each facet on
    the way there, so the simplex's plane stays below it. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Delaunay.
From Plumbline.Theory.Delaunay Require Import
  Local Linear Means Algebra Fan Cover Heights Mesh Cones Simplices Hull Spheres.
Import ListNotations.
Local Open Scope R_scope.

Section Sight.
Context {point} {S : shape point} {V : vectors} {A : algebra S} {M : mesh S} {P : probed S}.
Local Notation tested := (locally_delaunay S position vertex mate).

Lemma vertex_in_every_cell p u v : is_simplex u -> is_simplex v -> In p (vertices u) ->
  inside v (lift p) -> In p (vertices v).
Proof.
  intros Hu Hv Hp Hinside. pose proof (vertex_inside u p Hu Hp) as Hown.
  apply in_vertices in Hp as (h & <- & Hcell). destruct (simplex_corner u h Hu Hcell) as [Hh _].
  destruct (common_face probe_covered_once u v (lift (corner h)) (site_of h))
    as (k & _ & Hcell' & Hsite & _); auto using simplex_is_cell.
  - exists h. repeat split; trivial. rewrite <- (simplex_apex u) by assumption. now apply form_own.
  - rewrite (simplex_site v k), (simplex_site u h) in Hsite by assumption. injection Hsite as Hsame.
    apply in_vertices. eauto.
Qed.

Lemma seen_outside_sphere t x p : is_simplex t -> in_interior (axes S) (vertices t) x ->
  In p (map position (range points)) ->
  (forall h, In h facets -> is_simplex (cell h) -> is_simplex (cell (twin h)) ->
     crosses (lift x) (lift p) h -> tested h \/ tested (twin h)) ->
  empty_sphere (axes S) [p] (vertices t).
Proof.
  intros Ht Hx (u & Hu & Hp)%point_is_vertex Hclear. split; [now apply circumsphere_exists|].
  intros c r q Hon [<-|[]]. destruct (sphere_plane t c r Ht Hon) as (f & Hf & Hpower).
  destruct (follow_segment (fun v => is_simplex v /\
      exists g, interpolates paraboloid v g /\ f (lift p) <= g (lift p)) t (lift x) (lift p))
    as (v & _ & Hinside & Hv & g & Hg & Hbelow); auto using simplex_is_cell, interior_lift.
  - intros h Hh (Hsimplex & g & Hg & Hbelow) Hcrosses. pose proof (proj1 Hcrosses) as Hbeyond.
    assert (Hinner : is_simplex (cell (twin h))).
    { apply (hiding_facet_inner h u); trivial. exists (lift p). auto using vertex_inside. }
    destruct (interpolation_exists paraboloid (cell (twin h))) as (g' & Hg').
    split; [exact Hinner|]. exists g'. split; [exact Hg'|].
    apply (Rle_trans _ _ _ Hbelow), (rises_across paraboloid h); auto using Rlt_le.
    destruct (Hclear h); trivial; [left|right]; apply inner_bends; now rewrite ?twin_twin.
  - split; [exact Ht|]. exists f. auto with real.
  - rewrite Hpower, (on_paraboloid v g) in Hbelow; eauto using vertex_in_every_cell. lra.
Qed.

(** No other cell reaches into the interior of one. *)
Lemma interior_alone t u x : is_simplex t -> is_simplex u -> interior t x -> inside u x -> u = t.
Proof.
  intros Ht Hu Hx Hinside.
  apply (reach probe_covered_once (fun v => v = t) t u x); auto using simplex_is_cell.
  intros h Hh Hcell Hbeyond _. specialize (Hx h Hh Hcell). lra.
Qed.

End Sight.
