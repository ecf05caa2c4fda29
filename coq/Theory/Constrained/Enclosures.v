(** The conditions under which the first triangles are those that the chains enclose. Only chains
    part them from the others, and each other has a route to a hole or to the outside. *)

From Coq Require Import List ZArith Reals Lra Lia Classical_Prop.
From Plumbline Require Import Trusted.Grid.Spec Trusted.Rings Trusted.Constrained Overlay.Rays.
From Plumbline Require Import Trusted.Delaunay Checker.Ranges Checker.Corners Checker.Listing
  Constrained.Chains Constrained.Neighbors.
From Plumbline.Theory.Delaunay Require Import Local Finite Linear Algebra Fan Mesh Cones Simplices
  Plane.
Import ListNotations.
Local Open Scope Z_scope.

Section Conditions.
Variables (simplices steps kept holes : Z) (w : Z -> point2) (mate arc mark : Z -> Z).
Variables (hole : Z -> point2) (home rank : Z -> Z).

Definition turn_to (c : point2) (h : Z) : R := Rays.side (w (next h)) (w (previous h)) c.
Definition holds_point (t : Z) (c : point2) : Prop :=
  Forall (fun h => 0 <= turn_to c h)%R [3 * t; 3 * t + 1; 3 * t + 2].

Definition hole_holds (c : point2) (h : Z) : Prop :=
  (turn_to c h < 0)%R /\ 3 * simplices <= mate h \/ kept <= h / 3 /\ holds_point (h / 3) c.

Definition is_seed (t : Z) : Prop :=
  exists i, 0 <= i < holes /\ holds_point t (hole i).

Definition leads_out (t : Z) : Prop := exists h, h / 3 = t /\ mark h < 0 /\
  (3 * simplices <= mate h \/ kept <= mate h / 3 /\ rank (mate h / 3) < rank t).

Definition is_parted (h : Z) : Prop :=
  mate h < 3 * kept \/ is_on_chain arc steps h \/ is_on_chain arc steps (mate h).

Definition is_marked (s : Z) : Prop :=
  0 <= mark (arc s / 2) /\ (mate (arc s / 2) < 3 * simplices -> 0 <= mark (mate (arc s / 2))).

Record enclosed : Prop := {
  kept_count : 0 <= kept <= simplices;
  homes : each 0 holes (fun i => 0 <= home i < 3 * simplices);
  parted : each 0 (3 * kept) is_parted;
  marked : each 0 steps is_marked;
  holes_hold : each 0 holes (fun i => hole_holds (hole i) (home i));
  routes_hold : each kept simplices (fun t => is_seed t \/ leads_out t) }.
End Conditions.

Arguments kept_count {_ _ _ _ _ _ _ _ _ _ _}.
Arguments homes {_ _ _ _ _ _ _ _ _ _ _}.
Arguments parted {_ _ _ _ _ _ _ _ _ _ _}.
Arguments marked {_ _ _ _ _ _ _ _ _ _ _}.
Arguments holes_hold {_ _ _ _ _ _ _ _ _ _ _}.
Arguments routes_hold {_ _ _ _ _ _ _ _ _ _ _}.

Section Mesh.
#[local] Existing Instances vectors3 plane_algebra.
Context {M : mesh plane} {P : probed plane}.
Local Notation corner := (@at_corner (R * R) (@position _ plane M) (@vertex _ plane M)).
Variables (arc mark home rank : Z -> Z) (hole : Z -> point2) (steps kept holes : Z).
Hypothesis arcs : each 0 steps (fun s => 0 <= arc s < 6 * simplices).
Hypothesis tested : enclosed simplices steps kept holes corner mate arc mark hole home rank.
Local Notation walls := (map (step_edge corner arc) (range steps)).
Local Notation all_triangles := (map vertices (range simplices)).
Local Notation is_wall a b := (In (a, b) walls \/ In (b, a) walls).

Ltac numbers := unfold is_simplex in *; cbn [cell twin cones arity plane] in *;
  Z.div_mod_to_equations; lia.

Lemma step_joins s : 0 <= s < steps ->
  joins (arc s / 2) (fst (step_edge corner arc s)) (snd (step_edge corner arc s)).
Proof.
  intros Hs%arcs. split; [clear - Hs; numbers|]. cbn [step_edge fst snd].
  destruct (ends_of_arc (arc s)) as [[-> ->]|[-> ->]]; auto.
Qed.

Lemma chain_is_wall h a b : joins h a b -> is_on_chain arc steps h -> is_wall a b.
Proof.
  intros [_ Hends] (s & Hs & <-).
  pose proof (in_map (step_edge corner arc) _ _ (proj2 (in_range _ s) Hs)) as Hin.
  unfold step_edge at 1 in Hin. destruct (ends_of_arc (arc s)) as [[Ha Hb]|[Ha Hb]];
    rewrite Ha, Hb in Hin; destruct Hends as [[<- <-]|[<- <-]]; auto.
Qed.

Lemma wall_is_marked h a b : joins h a b -> is_wall a b -> 0 <= mark h.
Proof.
  intros Hh Hwall. assert (Hstep : exists s, 0 <= s < steps /\ joins (arc s / 2) a b).
  { destruct Hwall as [(s & Hedge & Hs)%in_listed|(s & Hedge & Hs)%in_listed]; exists s;
      (split; [exact Hs|]); generalize (step_joins s Hs); rewrite Hedge; unfold joins;
        cbn [fst snd];
      tauto. }
  destruct Hstep as (s & Hs & Hjoins), (marked tested s Hs) as [Hown Hother].
  destruct (one_edge _ h a b Hjoins Hh) as [-> | ->]; [exact Hown|]. apply Hother.
  destruct Hh as [Ht _]. clear - Ht. numbers.
Qed.

(** An edge of an enclosed triangle that is no wall leads to another. *)
Lemma stays_enclosed h a b : joins h a b -> cell h < kept -> ~ is_wall a b ->
  0 <= cell (twin h) < kept.
Proof.
  intros Hjoins Hkept Hopen. pose proof (proj1 Hjoins) as Ht. pose proof (own_facet h Ht) as Hh.
  pose proof (twin_in h Hh) as Hm%in_all_corners.
  destruct (parted tested h) as [Hless|[Hchain|Hchain]];
    [clear - Ht Hkept; numbers|clear - Hless Hm; numbers|..]; destruct Hopen.
  { now apply (chain_is_wall h). }
  assert (Hu : is_simplex (cell (twin h))).
  { destruct Hchain as (s & Hs%step_joins & Harc). rewrite Harc in Hs. apply Hs. }
  destruct (twin_joins h a b Hjoins Hu) as [Ha Hb], (joins_vertices h a b Hjoins) as [Hapart _].
  destruct (joining _ a b Hu Hapart Ha Hb) as (k & Hcell & Hk).
  destruct (one_edge h k a b Hjoins Hk) as [-> | ->]; [|now apply (chain_is_wall (twin h))].
  destruct (twin_is_another h Ht Hu). now rewrite Hcell.
Qed.

Lemma held t c : is_simplex t -> holds_point corner t c -> in_hull axes2d (vertices t) c.
Proof.
  intros Ht Hholds. unfold holds_point in Hholds. rewrite Forall_forall in Hholds.
  apply (inside_hull (S := plane) t); [exact Ht| |intros h Hcell _; apply in_vertices; eauto].
  intros h _ Hcell. rewrite form_side by now rewrite Hcell.
  now apply Hholds, (in_corners (S := plane)).
Qed.

Definition is_start (s : triangle) : Prop :=
  exists t, vertices t = s /\ kept <= t < simplices /\ is_seed holes corner hole t.
Local Notation exposed := (exposed walls all_triangles is_start).

Lemma exposed_is_dropped s : exposed s -> exists t, vertices t = s /\ kept <= t < simplices.
Proof.
  pose proof (kept_count tested) as Hcount.
  induction 1 as [s (t & Hs & Ht & _)|s a b Hopens Halone|s s' a b Hopens _ (u & <- & Hu) Ha' Hb'];
    [eauto|..]; destruct Hopens as ((t & <- & Ht)%in_listed & Ha & Hb & Hapart & Hopen);
    exists t; (split; [reflexivity|]); (split; [|apply Ht]); apply Z.nlt_ge; intros Hkept;
    destruct (joining t a b Ht Hapart Ha Hb) as (h & <- & Hh);
    assert (Hnext : 0 <= cell (twin h) < kept) by (apply (stays_enclosed h a b); tauto).
  - assert (Hu : is_simplex (cell (twin h))) by (split; lia).
    apply (twin_is_another h Ht Hu), Halone;
      [apply in_listed; eauto|now apply (twin_joins h a b)..].
  - destruct (joining u a b) as (k & <- & Hk); trivial; [split; lia|].
    destruct (one_edge h k a b Hh Hk) as [-> | ->]; lia.
Qed.

Lemma dropped_is_exposed t : kept <= t < simplices -> exposed (vertices t).
Proof.
  pose proof (kept_count tested) as Hcount. intros Ht.
  apply NNPP. intros Hhidden.
  destruct (least (fun u => kept <= u /\ ~ exposed (vertices u)) (fun u => IZR (rank u))
    (range simplices)) as [Hnone|(u & Hu%in_range & [Hdropped Hnot] & Hleast)].
  { apply (Hnone t); [apply in_range; lia|tauto]. }
  clear t Ht Hhidden. apply Hnot.
  destruct (routes_hold tested u) as [Hseed|(h & <- & Hfree & Hway)]; [lia| |].
  { apply Start. exists u. repeat split; trivial; lia. }
  assert (Hjoins : joins h (corner (next h)) (corner (previous h))) by (split; [exact Hu|auto]).
  set (a := corner (next h)) in *. set (b := corner (previous h)) in *.
  destruct (joins_vertices h a b Hjoins) as (Hapart & Ha & Hb).
  assert (Hopens : opens walls all_triangles (vertices (h / 3)) a b).
  { split; [apply in_listed; eauto|]. do 3 (split; [assumption|]).
    apply Z.lt_nge in Hfree. split; intros Hwall; apply Hfree, (wall_is_marked h a b); auto. }
  destruct (Z.lt_ge_cases (mate h) (3 * simplices)) as [Hinner|Houter].
  - destruct Hway as [|[Hnext Hnearer]]; [lia|].
    assert (Hv : is_simplex (cell (twin h))) by (clear - Hinner Hnext Hcount; numbers).
    apply (Across _ _ _ _ (vertices (cell (twin h))) a b Hopens); [|now apply (twin_joins h a b)..].
    apply NNPP. intros Hhidden. apply Z.lt_nge in Hnearer.
    apply Hnearer, le_IZR, Hleast; [now apply in_range|auto].
  - apply (Outer _ _ _ _ a b Hopens). intros s (v & <- & Hv)%in_listed Ha' Hb'.
    destruct (joining v a b Hv Hapart Ha' Hb') as (k & <- & Hk).
    destruct (one_edge h k a b Hjoins Hk) as [-> | ->]; [reflexivity|].
    exfalso. clear - Houter Hv. numbers.
Qed.

Lemma mesh_encloses :
  leave_enclosed (map position (range points)) walls (map hole (range holes)) all_triangles
    (map vertices (map (Z.add kept) (range (simplices - kept)))).
Proof.
  pose proof (kept_count tested) as Hcount. exists is_start. split; [|split].
  - intros s (t & <- & Ht & i & Hi & Hholds). exists (hole i).
    split; [apply in_listed; eauto|apply held; [split; lia|exact Hholds]].
  - intros c (i & <- & Hi)%in_listed Hhull. pose proof (homes tested i Hi) as Hhome.
    assert (Ht : is_simplex (cell (home i))) by (clear - Hhome; numbers).
    destruct (holes_hold tested i Hi) as [[Hbeyond Houter]|[Hdropped Hholds]].
    + destruct (beyond_hull (home i) (hole i)); rewrite ?form_side; trivial. clear - Houter.
      numbers.
    + exists (vertices (home i / 3)). split; [|now apply held].
      exists (home i / 3). repeat split; [exact Hdropped|apply Ht|now exists i].
  - intros s. rewrite map_map, in_listed. split.
    + intros (t & <- & Ht). apply dropped_is_exposed. lia.
    + intros (t & <- & Ht)%exposed_is_dropped. exists (t - kept). split; [f_equal|]; lia.
Qed.

End Mesh.
