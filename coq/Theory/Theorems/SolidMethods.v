(** The test of a point against a closed mesh, as shipped. *)
(* bytecode: public org.plumbline.Solids.windingNumber *)
From Coq Require Import Bool String List ZArith Reals Lia Lra.
From Flocq Require Import Raux BinarySingleNaN.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Rings Trusted.Triangles Trusted.Solids
  Arith.Doubles Rings.Spans Rings.Answers Overlay.Sums Triangles.Enclosure Triangles.Deciding.
From Plumbline Require Theorems.Orient2d Theorems.Orient3d Theorems.TriangleLines.
From Plumbline Require Import Bytecode.SolidMethods.
Import ListNotations.
Open Scope Z_scope.

Section Methods.
Variable h : heap.
Local Notation "[< x , y >]" := (exact x, exact y).

Lemma orient2d_reads ax ay bx b_y px py :
  reads Predicates_orient2d (ax :+ ay :+ bx :+ b_y :+ px :+ py :+ []) h
    (Returned (Int (sign (side [< ax, ay >] [< bx, b_y >] [< px, py >])))).
Proof. by_predicate Theorems.Orient2d.orient2d_exact. Qed.

Lemma orient3d_reads a b c p : reads Predicates_orient3d (a :* b :* c :* p :* []) h
  (Returned (Int (sign (height (spot a) (spot b) (spot c) (spot p))))).
Proof. by_predicate Theorems.Orient3d.orient3d_exact. Qed.

Lemma contains_decides a b c p : decides h Lines_contains (a :* b :* c :* p :* [])
  (in_triangle (spot a) (spot b) (spot c) (spot p)).
Proof.
  by_copy Lines_contains Bytecode.TriangleLines.Lines_contains.
  apply TriangleLines.contains_decides.
Qed.

Ltac compared :=
  repeat match goal with
  | H : less (bare ?m) (bare ?n) = _ |- _ =>
    rewrite (less_real _ _ (is_number m) (is_number n)) in H;
    destruct (Rlt_bool_spec (exact m) (exact n)); try discriminate H; clear H
  end.

Lemma isBeside_decides a b c p :
  decides h Enclosure_isBeside (a :+ b :+ c :+ p :+ [])
    (is_beside (exact a) (exact b) (exact c) (exact p)).
Proof. unfold is_beside. deciding tt; compared; lra. Qed.

Lemma crossing_reads ax ay bx b_y px py :
  reads Enclosure_crossing (ax :+ ay :+ bx :+ b_y :+ px :+ py :+ []) h
    (Returned (Int (ray [< px, py >] [< ax, ay >] [< bx, b_y >]))).
Proof.
  begin. follow_decisions orient2d_reads; compared; unfold ray; cbn [snd]; each_case; now split.
Qed.

Definition counted x (t : triangle) (n : Z) := let '(a, b, c) := t in
  in_triangle a b c x /\ n = 2 \/ -1 <= n <= 1 /\ ~ in_triangle a b c x /\ n = above x a b c.

Lemma count_yields a b c p (Q : postcondition) :
  (forall n, counted (spot p) (spot a, spot b, spot c) n -> Q (Returned (Int n)) h) ->
  yields Enclosure_count (a :* b :* c :* p :* []) h Q.
Proof.
  intros Hnext. assert (Hrange := turns_range (spot p) (spot a) (spot b) (spot c)).
  assert (Hturns : forall i j k, i + j + k = shadow_turns (spot p) (spot a) (spot b) (spot c) ->
    wrap32 (wrap32 (i + j) + k) = shadow_turns (spot p) (spot a) (spot b) (spot c))
    by (unfold wrap32; intros; arithmetic).
  begin. follow_decisions (isBeside_decides, orient3d_reads, contains_decides, crossing_reads);
    apply Hnext.
  all: try (right; split; [lia|];
    destruct (beside_counts_nothing (spot p) (spot a) (spot b) (spot c)); now auto).
  all: try (left; now split).
  all: right; rewrite ?Hturns by reflexivity; (split; [lia|]);
    (split; [assumption || (intros Hin%height_in_triangle; lra)|]); unfold above.
  all: destruct (sign_cases (height (spot a) (spot b) (spot c) (spot p)))
    as [[? ->]|[[? ->]|[? ->]]]; reflexivity || lra.
Qed.

Variables (a b : nat) (xyz : list double) (triangles : list Z).
Hypothesis xyz_at : doubles_at h a xyz.
Hypothesis triangles_at : ints_at h b triangles.
Local Notation is_bad_number := (fun i => negb (is_finite (double_of xyz i))).
Local Notation is_bad_index :=
  (fun i => (int_of triangles i <? 0) || (size xyz / 3 <=? int_of triangles i)).
Local Notation refusing bad message count :=
  (flat_map (fun i => fault (bad i) (Object message [Int i])) (span 0 count)).

(** Runs a loop that throws at the first bad entry. *)
Ltac first_bad slot bad count :=
  apply yields_answers; begin; go;
  loop (fun i => [(slot, Int i)]) (fun _ :
    Z => h) (fun i => 0 <= i /\ each 0 i (fun j => bad j = false))
    (fun i => count - i) 0; [split; [lia | apply each_none]|];
  let i := fresh "i" in let IH := fresh "IH" in let Hgood := fresh "Hgood" in
  intros i [? Hgood] IH; advance; go;
  lazymatch goal with
  | |- yields _ _ _ _ =>
    inlined; edestruct (first_fault bad) with (first := 0) (stop := count) (k := i) as [later ->];
      [lia | | exact Hgood | now split]
  | |- from _ _ _ _ _ _ => again IH (i + 1); [split; [lia | apply (each_more _ _ _ Hgood)] | lia]
  | _ => rewrite (no_faults bad); [now split | apply (each_fewer _ _ _ _ Hgood); lia]
  end.

Lemma requireFinite_answers : answers Enclosure_requireFinite [Array a] h
  (refusing is_bad_number "xyz[{}] is NaN or infinite" (size xyz)) (eq (Returned Undefined)).
Proof.
  pose proof (doubles_size _ _ _ xyz_at).
  first_bad 1%N constr:(is_bad_number) (size xyz); now rewrite Htest0.
Qed.

Lemma requireIndices_answers : answers Enclosure_requireIndices [Array b; Int (size xyz / 3)] h
  (refusing is_bad_index "triangles[{}] is not the index of a point" (size triangles))
    (eq (Returned Undefined)).
Proof.
  pose proof (ints_size _ _ _ triangles_at). first_bad 2%N constr:(is_bad_index) (size triangles);
    lia.
Qed.

Hypothesis numbers : each 0 (size xyz) (fun i => is_bad_number i = false).
Hypothesis indices : each 0 (size triangles) (fun i => is_bad_index i = false).

Lemma countAt_yields t p (Q : postcondition) : 0 <= t < size triangles / 3 ->
  (forall n, counted (spot p) (triangle_at xyz triangles t) n -> Q (Returned (Int n)) h) ->
  yields Enclosure_countAt
    (Array a :: Int (int_of triangles (3 * t)) :: Int (int_of triangles (3 * t + 1)) ::
    Int (int_of triangles (3 * t + 2)) :: p :* []) h Q.
Proof.
  intros Ht Hnext. pose proof (doubles_size _ _ _ xyz_at).
  assert (Hpoint : forall k, 0 <= k < size triangles -> let i := int_of triangles k in
    0 <= i /\ 3 * i + 2 < size xyz /\ finite (double_of xyz (3 * i)) /\
      finite (double_of xyz (3 * i + 1)) /\
    finite (double_of xyz (3 * i + 2))).
  { intros k Hk%indices i. repeat split; try apply negb_false_iff, numbers; arithmetic. }
  destruct (Hpoint (3 * t)) as (? & ? & Hax & Hay & Haz), (Hpoint (3 * t + 1))
    as (? & ? & Hbx & Hby & Hbz),
    (Hpoint (3 * t + 2)) as (? & ? & Hcx & Hcy & Hcz); try arithmetic.
  clear Hpoint Ht. begin. go.
  apply (count_yields (point_of Hax Hay Haz) (point_of Hbx Hby Hbz) (point_of Hcx Hcy Hcz) p).
  intros n Hn. returned. go. now apply Hnext.
Qed.

Lemma scan_yields p (Q : postcondition) :
  (forall v, gives_enclosure (mesh_in xyz triangles) (spot p) (Returned v) -> Q (Returned v) h) ->
  yields Enclosure_scan (Array a :: Array b :: p :* []) h Q.
Proof.
  intros Hnext. pose proof (ints_size _ _ _ triangles_at). begin. go.
  pose (before t := map (triangle_at xyz triangles) (span 0 t)).
  loop (fun t => [(9%N, Int t); (8%N, Int (all_above (spot p) (before t)))]) (fun _ : Z => h)
    (fun t => 0 <= t <= size triangles / 3 /\ - t <= all_above (spot p) (before t) <= t /\
      ~ on_surface (before t) (spot p))
    (fun t => size triangles / 3 - t) 0;
      [split; [arithmetic | split; [easy | now intros (? & ? & ? & [] & _)]] |].
  intros t (Ht & Hbound & Hoff) IH. step; follow_paths tt; try arithmetic.
  - apply countAt_yields; [lia|]. intros n Hn. returned. unfold counted in Hn.
    assert (Hmore : before (t + 1) = before t ++ [triangle_at xyz triangles t])
      by (unfold before; now rewrite span_next, map_app).
    assert (Hin : In (triangle_at xyz triangles t) (mesh_in xyz triangles))
      by (apply in_map, in_span; lia).
    destruct (triangle_at xyz triangles t) as [[u v] w].
    destruct Hn as [[Hon ->]|(Hn & Haway & Habove)]; follow_paths tt; try lia.
    + apply Hnext. left. split; [now exists u, v, w | easy].
    + assert (Hsum : all_above (spot p) (before (t + 1)) = all_above (spot p) (before t) + n).
      { rewrite Hmore, Habove. unfold all_above, sum_of. clear.
        induction (before t); cbn [app fold_right]; lia. }
      again IH (t + 1); [|lia]. split; [lia | split; [lia|]]. rewrite Hmore.
      intros (i & j & k & [Hearlier|[[= <- <- <-]|[]]]%in_app_iff & Hon);
        [apply Hoff; now exists i, j, k | easy].
  - replace t with (size triangles / 3) in * by lia. apply Hnext. right. split; [exact Hoff|].
    eexists. split; [reflexivity | now apply above_encloses].
Qed.
End Methods.

(** For all arrays, [windingNumber] names the first fault in its arguments, or says that the point
    is on a triangle, or else returns a number. If the mesh is closed, that is the signed count of
    crossings along every ray from the point that misses the edges. *)
Theorem windingNumber_correct : forall h a b xyz triangles x y z,
  doubles_at h a xyz -> ints_at h b triangles ->
  answers Solids_windingNumber [Array a; Array b; Double x; Double y; Double z] h
    (mesh_faults xyz triangles ++ corner_faults "" (x, y, z))
    (gives_enclosure (mesh_in xyz triangles) (place (x, y, z))).
Proof.
  intros * Hxyz Htriangles. pose proof (doubles_size _ _ _ Hxyz).
  pose proof (ints_size _ _ _ Htriangles).
  apply yields_answers. unfold mesh_faults. rewrite <- !app_assoc. begin. go. begin.
  follow_paths tt.
  1: replace (size xyz mod 3 =? 0) with false by lia; now split.
  all: replace (size xyz mod 3 =? 0) with true by lia.
  1: replace (size triangles mod 3 =? 0) with false by lia; now split.
  replace (size triangles mod 3 =? 0) with true by lia. cbn [negb fault app].
  apply (answers_yields _ _ _ _ _ _ (requireFinite_answers h a xyz Hxyz));
    [unfold double_of; intros ? ? ->; now split | intros Hnumbers ? <-; returned; follow_paths tt].
  assert (Hfinite := all_pass _ _ _ _ Hnumbers). unfold double_of in Hnumbers. rewrite Hnumbers.
  apply (answers_yields _ _ _ _ _ _ (requireIndices_answers h b xyz triangles Htriangles));
    [unfold int_of; intros ? ? ->; now split | intros Hindices ? <-; returned; follow_paths tt].
  assert (Hwithin := all_pass _ _ _ _ Hindices). unfold int_of in Hindices. rewrite Hindices.
  cbn [app corner_faults].
  require_finite Finite_require. go. require_finite Finite_require. go.
  require_finite Finite_require. go.
  apply (scan_yields h a b xyz triangles Hxyz Htriangles Hfinite Hwithin
    (point_of Hnumber Hnumber0 Hnumber1)).
  intros v Hv. do 2 (returned; go). now split.
Qed.
