(** What the checker's arrays say of the cells, and why its tests give the local conditions.
    The same for both dimensions. *)

From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Delaunay Delaunay.Local Checker.Running Checker.Listing.
Import ListNotations.
Local Open Scope Z_scope.

Section Vertices.
(** Corner i of the ghost on the facet f has the vertex of the corner [lender f i]. *)
Variables (n : Z) (lender : Z -> Z -> Z) (v certificate : list Z).

Definition vertex_at (h : Z) : Z :=
  if h <? size v then int_of v h
  else if h mod n =? 0 then -1
  else int_of v (lender (int_of certificate (n * (h / n))) (h mod n)).

Lemma vertex_of_simplex h : h < size v -> vertex_at h = int_of v h.
Proof. unfold vertex_at. now intros ->%Z.ltb_lt. Qed.

Lemma vertex_at_infinity h : size v <= h -> h mod n = 0 -> vertex_at h = -1.
Proof. unfold vertex_at. now intros ->%Z.ltb_ge ->. Qed.

Lemma vertex_of_ghost h k : size v <= h -> h mod n <> 0 ->
  k = lender (int_of certificate (n * (h / n))) (h mod n) -> k < size v ->
  vertex_at k = vertex_at h.
Proof. unfold vertex_at. now intros ->%Z.ltb_ge ->%Z.eqb_neq <- ->%Z.ltb_lt. Qed.

Lemma vertex_table points :
  table v 0 (size v) (int_of v) points -> table v 0 (size v) vertex_at points.
Proof. intros Htable h Hh. rewrite vertex_of_simplex by lia. now apply Htable. Qed.

(** A corner of a simplex, or of a ghost that lies on a simplex. *)
Definition attached cells h :=
  0 <= h < n * cells /\ (size v <= h -> int_of certificate (n * (h / n)) < size v).
End Vertices.

Section Lending.
Context {n : Z} {lender : Z -> Z -> Z} {v certificate : list Z} {points simplices cells : Z}.
Local Notation vertex := (vertex_at n lender v certificate).
Local Notation mate := (int_of certificate).
Local Notation attached := (attached n v certificate cells).

Hypothesis lends_own : 0 < n /\ forall f i, 0 < i < n -> lender f i / n = f / n.
Hypothesis whole : size v = n * simplices.
Hypothesis vertices : table v 0 (size v) vertex points.
Hypothesis mates : table certificate 0 (n * cells) mate (n * cells).

Lemma within_cells count h : 0 <= h < n * count <-> 0 <= h / n < count.
Proof. destruct lends_own as [Hn _]. clear - Hn. Z.div_mod_to_equations. nia. Qed.

Lemma lent_vertex h : attached h -> size v <= h -> h mod n <> 0 ->
  let k := lender (mate (n * (h / n))) (h mod n) in 0 <= k < size v /\ vertex k = vertex h.
Proof.
  intros [Hh%within_cells Hbase] Hghost Hcorner k. destruct lends_own as [Hn Hown].
  destruct (mates (n * (h / n))) as [_ Hmate]; [nia|]. pose proof (Z.mod_pos_bound h n Hn).
  assert (Hk : 0 <= k < size v).
  { unfold k. rewrite whole, within_cells, Hown, <- within_cells; lia. }
  split; [exact Hk | now apply vertex_of_ghost].
Qed.

Lemma vertex_range h : attached h -> h < size v \/ h mod n <> 0 -> 0 <= vertex h < points.
Proof.
  intros Hh Hreal. destruct (Z_lt_le_dec h (size v)); [apply vertices; now destruct Hh|].
  destruct (lent_vertex h) as [Hk <-]; [easy | easy | lia | now apply vertices].
Qed.

Lemma vertex_bound h : 0 <= points -> attached h -> vertex h < points.
Proof.
  intros Hpoints Hh. pose proof (vertex_range h Hh).
  pose proof (vertex_at_infinity n lender v certificate h). lia.
Qed.

Lemma all_attached : each simplices cells (fun t => mate (n * t) < n * simplices) ->
  each 0 (n * cells) attached.
Proof.
  intros Hghosts h Hh. split; [exact Hh|]. rewrite whole. intros Hghost. apply Hghosts.
  generalize (within_cells cells h) (within_cells simplices h). lia.
Qed.
End Lending.

Lemma led_by_negative x rest : sign x < 0 -> leads_negative (x :: rest).
Proof. left. now apply sign_negative. Qed.

Lemma led_by_zero x rest : sign x = 0 -> leads_negative rest -> leads_negative (x :: rest).
Proof. right. split; [now apply sign_zero | assumption]. Qed.

Lemma same_index {point} (position : Z -> point) vertex h k :
  vertex h = vertex k -> same_vertex position vertex h k.
Proof. now left. Qed.

(** Shows [Exists] by the first element for which the tactic succeeds. *)
Ltac one_of tactic :=
  first [apply Exists_cons_hd; solve [tactic] | apply Exists_cons_tl; one_of tactic].

Section Tests.
Context {point : Type} (S : shape point).
Variables (simplices : Z) (position : Z -> point) (vertex mate : Z -> Z) (spheres : Prop).
Local Notation n := (arity S).
Local Notation at_corner := (at_corner position vertex).

(** The probe is beyond the facet on these points. *)
Definition beyond (face : list Z) : Prop :=
  leads_negative
    (map (fun k => orientation S (map position face ++ [at_corner k])) (corners S 0)).

Lemma beyond_facet h face :
  facet S h = face -> beyond (map vertex face) -> probe_beyond S position vertex h.
Proof. intros <-. unfold beyond. now rewrite map_map. Qed.

Definition simplex_holds (t : Z) : Prop :=
  (0 < orientation S (map at_corner (corners S t)))%R /\
  (t = 0 \/ probe_outside_box S position vertex t \/
   Exists (probe_beyond S position vertex) (corners S t)).

Definition ghost_holds (t : Z) : Prop :=
  mate (n * t) < n * simplices /\ probe_beyond S position vertex (n * t).

Definition share_positions (h m : Z) : Prop :=
  Exists (Forall2 (same_vertex position vertex) (facet S h)) (reversals S (facet S m)).

(** What is tested of a facet h and its later mate m. *)
Record meet (h m : Z) : Prop := {
  mutual : mate h = m;
  reversed : share_positions h m;
  outside_sphere : spheres -> m < n * simplices ->
    (in_sphere S (map at_corner (corners S (h / n))) (at_corner m) <= 0)%R;
  behind_hull : n * simplices <= h ->
    (side S position vertex (n * (h / n)) (at_corner m) <= 0)%R }.

Definition looks_back (m : Z) : Prop := mate m < m -> meet (mate m) m.

Lemma tests_give_local points cells : 0 < n -> 0 < simplices <= cells ->
  each simplices cells (fun t => vertex (n * t) = -1) ->
  each 0 (n * cells) (fun h => h < n * simplices \/ h mod n <> 0 -> 0 <= vertex h < points) ->
  each 0 (n * cells) (fun h => 0 <= mate h < n * cells) ->
  2 * size (looking_back mate (n * cells)) = n * cells ->
  each 0 (n * simplices) (fun h => (h mod n = 0 -> simplex_holds (h / n)) /\ looks_back h) ->
  each simplices cells ghost_holds ->
  each (n * simplices) (n * cells) looks_back ->
  each 0 points (fun p => exists h, 0 <= h < n * simplices /\ at_corner h = position p) ->
  local S points simplices cells position vertex mate /\
  (spheres -> all_delaunay S simplices position vertex mate).
Proof.
  intros Hn Hsome Hinfinite Hvertex Hmate Hhalf Hreal Hghosts Hhull Hpoints.
  assert (Hfewer : 0 < n * simplices <= n * cells) by nia.
  assert (Hback : each 0 (n * cells) looks_back).
  { intros m Hm. destruct (Z_lt_le_dec m (n * simplices)); [apply Hreal | apply Hhull]; lia. }
  assert (Hpaired :=
    half_suffices mate _ Hmate Hhalf (fun m Hm Hless => mutual _ _ (Hback m Hm Hless))).
  assert (Hmeet : forall h, 0 <= h < n * cells -> h <= mate h -> meet h (mate h)).
  { intros h Hh Hless. destruct (Hpaired h Hh) as [Hother Hmutual].
    rewrite <- Hmutual at 1. apply (Hback _ (Hmate h Hh)). lia. }
  assert (Hsimplices : each 0 simplices simplex_holds).
  { intros t Ht. rewrite <- (Z.div_mul t n) by lia. apply Hreal; [nia | apply Z.mod_mul; lia]. }
  split; [split; try assumption|].
  - intros h Hh. split; [now apply Hmate | now apply Hpaired].
  - intros h Hh Hless. now apply Hmeet.
  - intros t Ht. now apply Hsimplices.
  - intros h Hh _ Hless. apply behind_hull; [apply Hmeet|..]; lia.
  - intros t Ht. now apply Hghosts.
  - intros t Ht. destruct (Hsimplices t) as [_ [Hfirst|Hmisses]]; [lia | lia | exact Hmisses].
  - intros Hspheres h Hh Hless. apply outside_sphere; [apply Hmeet|exact Hspheres|]; lia.
Qed.
End Tests.

Section Checked.
Context {point : Type} (S : shape point).
Variables (lender : Z -> Z -> Z) (position : Z -> point) (spheres : Prop).
Variables (coordinates : list double) (v certificate : list Z).
Local Notation n := (arity S).
Local Notation vertex := (vertex_at n lender v certificate).
Local Notation mate := (int_of certificate).

(** All that is known of arrays that a checker has accepted. *)
Record checked (points simplices cells : Z) : Prop := {
  checked_sizes : size coordinates = (n - 1) * points /\ size v = n * simplices /\
    size certificate = n * cells + points /\ 0 < simplices <= cells /\ 0 <= points /\
    size coordinates < 2 ^ 31 /\ size certificate < 2 ^ 31;
  checked_finite : each 0 (size coordinates) (fun k => finite (double_of coordinates k));
  checked_vertices : table v 0 (size v) vertex points;
  checked_mates : table certificate 0 (n * cells) mate (n * cells);
  checked_local : local S points simplices cells position vertex mate /\
    (spheres -> all_delaunay S simplices position vertex mate) }.

Lemma tests_suffice points simplices cells :
  (0 < n /\ forall f i, 0 < i < n -> lender f i / n = f / n) ->
  size v = n * simplices -> 0 < simplices <= cells ->
  table v 0 (size v) vertex points -> table certificate 0 (n * cells) mate (n * cells) ->
  2 * size (looking_back mate (n * cells)) = n * cells ->
  each 0 (n * simplices) (fun h => (h mod n = 0 -> simplex_holds S position vertex (h / n)) /\
    looks_back S simplices position vertex mate spheres h) ->
  each simplices cells (ghost_holds S simplices position vertex mate) ->
  each (n * simplices) (n * cells) (looks_back S simplices position vertex mate spheres) ->
  each 0 points (fun p => exists h, 0 <= h < n * simplices /\ position (vertex h) = position p) ->
  local S points simplices cells position vertex mate /\
  (spheres -> all_delaunay S simplices position vertex mate).
Proof.
  intros Hlender Hwhole Hsome Hvertices Hmates Hhalf Hsimplices Hghosts Hhull Hpoints.
  pose proof (proj1 Hlender) as Hn. apply tests_give_local; try assumption.
  - intros t Ht. apply vertex_at_infinity; [nia|]. rewrite Z.mul_comm. apply Z.mod_mul. lia.
  - intros h Hh Hreal. apply (vertex_range Hlender Hwhole Hvertices Hmates); [|lia].
    apply (all_attached Hlender Hwhole); [|exact Hh]. intros t Ht. now apply Hghosts.
  - intros h Hh. now apply Hmates.
Qed.

(** From a triangulation of numbered points to one that two arrays list. *)
Lemma checked_is_listed points simplices cells : checked points simplices cells -> spheres ->
  0 < n -> (forall t, corners S t = map (Z.add (n * t)) (range n)) ->
  (forall p, map (fun axis => axis (position p)) (axes S) =
     map (fun i => real (double_of coordinates ((n - 1) * p + i))) (range (n - 1))) ->
  (local S points simplices cells position vertex mate ->
   all_delaunay S simplices position vertex mate -> global S points simplices position vertex) ->
  lists_delaunay (axes S) (orientation S) coordinates v.
Proof.
  intros [(Hcoordinates & Hv & Hsizes) Hfinite Htable _ [Hlocal Htested]] Hspheres Hn Hcorners Haxes
    Hglobal.
  destruct (points_listed (axes S) position (n - 1) coordinates points) as [Hall Hpoints];
    try assumption; try lia.
  split; [exact Hall|]. eexists _, _. split; [exact Hpoints|split; [|now apply Hglobal; auto]].
  rewrite <- (elements_by_index 0 v) at 1.
  rewrite (map_ext_in _ vertex) by (intros h Hh%in_range; now apply Htable).
  rewrite Hv, map_records, flat_map_concat_map by lia.
  f_equal. apply map_ext. intros t. now rewrite Hcorners, map_map.
Qed.
End Checked.
