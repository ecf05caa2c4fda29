(** A surface that passes the local tests bounds the convex hull. The cones over its facets, from a
    center behind them all, are a fan. It covers the middle of facet 0 once, and so everything. *)

From Coq Require Import List ZArith Reals Lra Lia Classical_Prop.
From Plumbline Require Import Trusted.Delaunay Trusted.Hulls Checker.Ranges Checker.Listing.
From Plumbline.Theory.Delaunay Require Import Means Linear Fan Cover Heights.
From Plumbline.Theory.Hulls Require Import Conditions Affine.
Import ListNotations.
Local Open Scope R_scope.

Section Boundary.
Context {point : Type} {S : surface point}.
Variables (count : Z) (w : Z -> point) (mate : Z -> Z) (points : list point) (inner c : point).
Hypothesis passed : convex_surface count w mate points inner.
Hypothesis center : in_interior directions (inner :: facet_at w 0) c.

Local Notation behind t := (depth (facet_at w t)).
Local Notation is_facet t := (0 <= t < count)%Z.
Local Notation all_corners := (Local.range (width * count)).
Local Notation in_hull := (in_hull directions).

Lemma corner_of_facet h : In h all_corners <-> is_facet (h / width).
Proof. rewrite in_range. pose proof width_positive. Z.div_mod_to_equations. nia. Qed.

Lemma first_of_facet t : (width * t / width = t)%Z.
Proof. pose proof width_positive. rewrite Z.mul_comm. apply Z.div_mul. lia. Qed.

Lemma in_facet_at t p : In p (facet_at w t) <-> exists h, w h = p /\ (h / width)%Z = t.
Proof. unfold facet_at. rewrite in_map_iff. split; intros (h & Hp & Hh%in_corners_of); eauto. Qed.

Lemma vertex_is_point t h : is_facet t -> (h / width)%Z = t -> In (w h) points.
Proof. intros Ht <-. now apply passed, in_range, corner_of_facet. Qed.

Lemma first_facet : is_facet 0.
Proof. split; [lia|apply passed]. Qed.

Lemma center_behind t : is_facet t -> 0 < behind t c.
Proof. intros Ht. apply (favored _ _ _ (depth_affine w t) center). now apply passed. Qed.

Lemma corner_passed h : In h all_corners -> corner_holds w mate h.
Proof. intros Hh%in_range. now apply passed. Qed.

Local Instance V : vectors := from_center c.

#[refine] Local Instance cones : fan := {|
  facets := all_corners; cell h := (h / width)%Z; twin := mate;
  form h := wall w h c; site := point; site_of := w; place p := p |}.
Proof.
  - (* form_linear *)
    intros h x e y. pose proof (affine_linear c _ (wall_affine w h c) x e y) as Hlinear.
    cbv beta in Hlinear. rewrite wall_center in Hlinear. unfold V. lra.
  - (* form_own *) intros h Hh%corner_of_facet. rewrite wall_own. now apply center_behind.
  - (* form_other *) intros h k. apply wall_other.
  - (* corners_span *)
    intros h f x Hh%corner_of_facet Hf Hterms. pose proof (center_behind _ Hh) as Hc.
    rewrite (linear_sum c f _ x Hf (decomposition w _ c x Hc)).
    unfold weighted. rewrite total_cons. cbn [fst snd].
    rewrite (linear_center c f Hf), Rmult_0_r, Rplus_0_l. apply total_nonnegative.
    intros term (k & <- & Hk%in_corners_of)%in_map_iff. unfold share. cbn [fst snd].
    rewrite Rmult_assoc. apply scaled_nonnegative, Hterms; trivial.
    apply corner_of_facet. now rewrite Hk.
  - (* twin_in *) intros h. rewrite !in_range. apply passed.
  - (* twin_twin *) intros h Hh%corner_passed. apply Hh.
  - (* form_twin *) intros h x Hh%corner_passed. apply Hh.
  - (* twin_shares *)
    intros h k Hh Hcell Hother.
    destruct (ridge_shared _ _ _ (corner_passed h Hh) k Hcell Hother) as (j & Hj & Hrest).
    exists j. split; [|now split]. rewrite corner_of_facet, Hj, <- corner_of_facet.
    rewrite in_range in *. now apply passed.
Defined.

Lemma cell_facet t : is_cell t <-> is_facet t.
Proof.
  split; [now intros (h & Hh%corner_of_facet & <-)|].
  intros Ht. exists (width * t)%Z. cbn. now rewrite corner_of_facet, first_of_facet.
Qed.

Lemma inside_wall t x h : is_facet t -> inside t x -> In h (corners_of t) -> 0 <= wall w h c x.
Proof. intros Ht Hx <-%in_corners_of. apply Hx; [now apply corner_of_facet|reflexivity]. Qed.

Lemma on_facet t x : in_hull (facet_at w t) x -> inside t x /\ behind t x = 0.
Proof.
  intros Hx. split.
  - intros h Hh Hcell. apply (hull_nonnegative _ _ _ _ (wall_affine w h c) Hx).
    intros p (k & <- & <-)%in_facet_at. exact (apex_inside k h Hh Hcell).
  - apply (hull_zero _ _ _ (depth_affine w t) Hx). intros p (k & <- & <-)%in_facet_at.
    apply depth_corner.
Qed.

(** Where the plane of a facet t meets the cone of a facet u behind it, it does so on u. *)
Lemma touches t u x : is_facet t -> is_facet u -> inside u x -> behind t x = 0 -> 0 <= behind u x ->
  (forall h, In h all_corners -> 0 <= behind t (w h)) -> behind u x = 0.
Proof.
  intros Ht Hu Hx Hon Hbehind Hall. pose proof (center_behind u Hu) as Hc.
  pose proof (affine_shares w u c x Hc _ (depth_affine w t)) as Hsum. fold (facet_at w t) in Hsum.
  assert (0 <= total (fun h => share w u c x h * behind t (w h)) (corners_of u)).
  { apply total_nonnegative. intros h Hh. apply Rmult_le_pos.
    - now apply scaled_nonnegative, (inside_wall u).
    - apply Hall, corner_of_facet. apply in_corners_of in Hh. now rewrite Hh. }
  destruct Hbehind as [Hstrict|]; [exfalso|auto].
  enough (0 < center_share w u c x * behind t c) by lra.
  repeat apply Rmult_lt_0_compat; auto using Rinv_0_lt_compat, center_behind.
Qed.

Lemma within_facet t x ps : is_facet t -> inside t x -> behind t x = 0 ->
  (forall h, (h / width)%Z = t -> 0 < wall w h c x -> In (w h) ps) -> in_hull ps x.
Proof.
  intros Ht Hx Hon Hneeded. apply (in_hull_by_shares w t c); auto using center_behind with real.
  intros h Hh. split; [now apply (inside_wall t)|now apply Hneeded, in_corners_of].
Qed.

Lemma once : covers_once.
Proof.
  assert (Hmiddle : exists m, in_interior directions (facet_at w 0) m).
  { destruct (facet_at w 0) eqn:Hempty; [|apply mean_exists].
    assert (Hin : In (w (width * 0)) (facet_at w 0))
      by (apply in_facet_at; eauto using first_of_facet).
    now rewrite Hempty in Hin. }
  destruct Hmiddle as (m & Hm). exists m, 0%Z. intros t Ht%cell_facet Hinside.
  destruct (Z.eq_dec t 0) as [|Hlater]; [assumption|exfalso].
  destruct (facets_hold _ _ _ _ _ passed t Ht) as [[[_ Hfirst]%Forall_cons_iff _] Hseparated].
  destruct (Hseparated Hlater) as (g & Hg & Hfavors & Hbeyond). rewrite Forall_forall in *.
  assert (Hon : behind t m = 0).
  { apply interior_in_hull in Hm. apply (touches 0); auto using first_facet.
    - now apply on_facet.
    - exact (hull_nonnegative _ _ _ _ (depth_affine w t) Hm Hfirst).
    - intros h Hh%corner_passed. apply Hh. }
  apply (favored g _ m Hg Hm) in Hfavors.
  destruct (affine_mean directions (Rle 0) (facet_at w t) m g Hg) as
    (terms & Hps & Hweights & Hsum).
  { apply (within_facet t); trivial. intros h Hh _. apply in_facet_at. eauto. }
  enough (Hopposite : 0 <= weighted (fun p => -1 * g p) terms)
    by (rewrite weighted_scale in Hopposite; lra).
  rewrite Forall_forall in Hweights. rewrite <- Hps in Hbeyond. apply total_nonnegative.
  intros term Hin. specialize (Hbeyond _ (in_map snd _ _ Hin)).
  apply Rmult_le_pos; [auto using in_map|lra].
Qed.

(** 0 at the center and 1 on the facet. *)
Definition gauge (t : Z) (x : point) : R := - / behind t c * (behind t x - behind t c).

Lemma gauge_value t x : is_facet t -> (1 - gauge t x) * behind t c = behind t x.
Proof. intros Ht%center_behind. unfold gauge. field. lra. Qed.

Lemma gauge_interpolates t : is_facet t -> interpolates (fun _ => 1) t (gauge t).
Proof.
  intros Ht. split; [apply (linear_scale (V := V)), affine_linear, depth_affine|].
  intros k _ <-. pose proof (center_behind _ Ht). unfold gauge, facet_at in *. cbn in *.
  rewrite depth_corner. field. lra.
Qed.

Lemma corners_behind t h : is_facet t -> In h all_corners -> 0 <= behind t (w h).
Proof.
  intros Ht Hh. pose proof (proj1 (corner_of_facet h) Hh) as Hu.
  enough (Hbelow : gauge t (w h) <= gauge (h / width) (w h)).
  { assert (Hone : gauge (h / width) (w h) = 1)
      by exact (proj2 (gauge_interpolates _ Hu) h Hh eq_refl).
    rewrite <- gauge_value by exact Ht. pose proof (center_behind t Ht). nra. }
  apply (convex (V := V) (F := cones) (fun _ => 1) (fun _ => True) t (h / width)%Z);
    rewrite ?cell_facet;
    auto using once, gauge_interpolates; [|exact (apex_inside (F := cones) h)].
  intros k Hk _ _. split; [exact I|left]. pose proof (proj1 (corner_of_facet k) Hk) as Hv.
  exists (gauge (k / width)). split; [now apply gauge_interpolates|].
  pose proof (bends_inwards _ _ _ (corner_passed k Hk)) as Hbends.
  rewrite <- gauge_value in Hbends by exact Hv. pose proof (center_behind _ Hv). cbn. nra.
Qed.

Lemma points_behind t p : is_facet t -> In p points -> 0 <= behind t p.
Proof.
  intros Ht (u & Hu & Hoff & Hbehind & Hwalls)%(points_enclosed _ _ _ _ _ passed).
  rewrite Forall_forall in Hwalls. unfold facet_at.
  rewrite (affine_shares w u _ p Hoff _ (depth_affine w t)). apply Rplus_le_le_0_compat.
  - apply Rmult_le_pos; [now apply scaled_nonnegative|].
    apply corners_behind, corner_of_facet; [exact Ht|]. rewrite Zdiv_0_l. apply first_facet.
  - apply total_nonnegative. intros h Hh. apply Rmult_le_pos; [apply scaled_nonnegative; auto|].
    apply corners_behind, corner_of_facet; [exact Ht|]. apply in_corners_of in Hh. now rewrite Hh.
Qed.

Lemma hull_behind t x : is_facet t -> in_hull points x -> 0 <= behind t x.
Proof.
  intros Ht Hx. apply (hull_nonnegative _ _ _ _ (depth_affine w t) Hx). intros p.
  now apply points_behind.
Qed.

Lemma in_some_cone x : exists u, is_facet u /\ inside u x.
Proof.
  destruct (covers 0 x) as (u & Hu%cell_facet & Hx); [apply cell_facet, first_facet|eauto].
Qed.

Lemma center_in_hull : in_hull points c.
Proof.
  destruct (interior_in_hull _ _ center) as (terms & Hps & Hweights & Hone & Haxes).
  apply (in_hull_intro _ _ _ terms); [|now rewrite weighted_one|intros; symmetry; now apply Haxes].
  rewrite Forall_forall in Hweights. intros term Hin. split; [auto using in_map|right].
  apply (in_map snd) in Hin. rewrite Hps in Hin.
  destruct Hin as [<-|(h & <- & Hh)%in_facet_at]; [apply passed|].
  exact (vertex_is_point 0 h first_facet Hh).
Qed.

Lemma behind_in_hull x : (forall t, is_facet t -> 0 <= behind t x) -> in_hull points x.
Proof.
  intros Hall. destruct (in_some_cone x) as (u & Hu & Hx).
  apply (in_hull_by_shares w u c); auto using center_behind, center_in_hull.
  intros h Hh. split; [now apply (inside_wall u)|].
  intros _. now apply (vertex_is_point u), in_corners_of.
Qed.

Lemma pinned h p : In h all_corners -> sharp count w h ->
  (forall u, is_facet u -> behind u (w h) = 0 -> behind u p = 0) -> p = w h.
Proof.
  intros Ht%corner_of_facet Hsharp Hon. set (t := (h / width)%Z) in *.
  pose proof (center_behind t Ht) as Hc.
  assert (Hflat : center_share w t c p = 0).
  { unfold center_share. rewrite (Hon t Ht (depth_corner w h)). ring. }
  assert (Hothers : forall k, (k / width)%Z = t -> k <> h -> share w t c p k = 0).
  { apply Hsharp. intros u Hu Hthrough. rewrite <- (Hon u Hu Hthrough). unfold facet_at.
    rewrite (affine_shares w t c p Hc _ (depth_affine w u)), Hflat. fold t. ring. }
  assert (Hvalue : forall g, In g ((fun _ => 1) :: directions) ->
    g p = g (w h) * total (share w t c p) (corners_of t)).
  { intros g Hg. rewrite (decomposition w t c p Hc g Hg), <- total_scale.
    unfold weighted, facet_terms. rewrite total_cons, total_map. cbn [fst snd].
    rewrite Hflat, Rmult_0_l, Rplus_0_l. apply total_ext. intros k Hk%in_corners_of.
    destruct (Z.eq_dec k h) as [->|Hother]; [|rewrite Hothers by assumption]; ring. }
  apply same_point. intros axis Haxis. rewrite (Hvalue axis (in_cons _ _ _ Haxis)).
  specialize (Hvalue _ (in_eq _ _)). cbv beta in Hvalue. rewrite Rmult_1_l in Hvalue.
  rewrite <- Hvalue. ring.
Qed.

Lemma only_corners h others :
  In h all_corners -> incl others points -> in_hull others (w h) -> In (w h) others.
Proof.
  intros Hh%in_range Hothers.
  destruct (corners_sharp _ _ _ _ _ passed h Hh) as (k & Hk%in_range & <- & Hsharp).
  intros (terms & <- & Hweights & Hone & Haxes). rewrite Forall_forall in Hweights.
  assert (Hsome : exists term, In term terms /\ 0 < fst term).
  { assert (Hpositive : 0 < total fst terms) by lra. clear - Hpositive.
    induction terms as [|a l IH]; [cbn in Hpositive; lra|]. rewrite total_cons in Hpositive.
    destruct (Rlt_or_le 0 (fst a)); [eauto using in_eq|].
    destruct IH as (term & Hin & Hterm); [lra|eauto using in_cons]. }
  destruct Hsome as (term & Hin & Hpositive). rewrite <- (pinned k (snd term)); auto using in_map.
  intros u Hu Hthrough.
  destruct (points_behind u (snd term)) as [Hstrict|]; auto using in_map. exfalso.
  unfold facet_at in Hthrough. rewrite (affine_sum _ terms _ (depth_affine w u)) in Hthrough.
  - revert Hthrough. apply Rgt_not_eq, (total_positive _ _ term); trivial.
    + intros other Hother. apply Rmult_le_pos; [|apply points_behind]; auto using in_map.
    + now apply Rmult_lt_0_compat.
  - intros g [<-|Haxis]; [now rewrite weighted_one|now apply Haxes].
Qed.

Lemma facets_meet t u x : is_facet t -> is_facet u ->
  in_hull (facet_at w t) x -> in_hull (facet_at w u) x ->
  exists face, incl face (facet_at w t) /\ incl face (facet_at w u) /\ in_hull face x.
Proof.
  intros Ht Hu [Hx Hon]%on_facet [Hx' _]%on_facet.
  destruct (intersection_exists (facet_at w t) (facet_at w u)) as (face & Hface). exists face.
  do 2 (split; [now intros p Hp%Hface|]). apply (within_facet t); trivial.
  intros h Hcell Hleans. apply Hface. rewrite !in_facet_at. split; [eauto|].
  destruct (common_face once t u x (w h)) as (k & _ & Hcell' & Hsite & _); eauto.
  - now apply cell_facet.
  - exists h. repeat split; trivial. apply corner_of_facet. now rewrite Hcell.
Qed.

Lemma interior_of_facet t x : in_interior directions (facet_at w t) x -> interior t x.
Proof.
  intros Hx h Hh Hcell. apply (interior_positive _ _ _ _ (w h) (wall_affine w h c) Hx).
  - intros p (k & <- & <-)%in_facet_at. exact (apex_inside k h Hh Hcell).
  - apply in_facet_at. eauto.
  - exact (form_own h Hh).
Qed.

Lemma surface_bounds : bounds_hull directions depth points (map (facet_at w) (Local.range count)).
Proof.
  split.
  - intros x. split.
    + intros Hx f (t & <- & Ht)%in_listed. now apply hull_behind.
    + intros Hall. apply behind_in_hull. intros t Ht. apply Hall, in_listed. eauto.
  - exists c. intros f (t & <- & Ht)%in_listed. now apply center_behind.
  - intros f x (t & <- & Ht)%in_listed Hx Hon. destruct (in_some_cone x) as (u & Hu & Hinside).
    exists (facet_at w u). split; [apply in_listed; eauto|]. apply (within_facet u); trivial.
    + apply (touches t); auto using hull_behind, corners_behind.
    + intros h Hh _. apply in_facet_at. eauto.
  - intros i j f g x [Hi <-]%nth_error_range [Hj <-]%nth_error_range Hx Hx'.
    apply Nat2Z.inj, (interior_unique once _ _ x); rewrite ?cell_facet;
      auto using interior_of_facet; lia.
  - intros f g x (t & <- & Ht)%in_listed (u & <- & Hu)%in_listed. now apply facets_meet.
  - intros f v others (t & <- & Ht)%in_listed (h & <- & <-)%in_facet_at.
    now apply only_corners, corner_of_facet.
Qed.

End Boundary.

Lemma convex_surface_bounds {point} {S : surface point} count w mate points inner :
  convex_surface count w mate points inner ->
  bounds_hull directions depth points (map (facet_at w) (Local.range count)).
Proof.
  intros Hpassed. destruct (mean_exists inner (facet_at w 0)) as (c & Hc).
  exact (surface_bounds _ _ _ _ _ c Hpassed Hc).
Qed.
