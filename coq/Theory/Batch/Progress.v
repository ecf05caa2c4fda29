(** What the loops of a batch achieve, for any predicate, and how that adds up to [exact_batch]. *)

From Coq Require Import String List Reals ZArith Lia Lra.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Export Batch.Contents Batch.Magnitudes.
Import ListNotations.
Local Open Scope Z_scope.

(** * Checks that throw or do nothing *)

Definition complaining (complaints : list value) (otherwise : value) : outcome :=
  match complaints with message :: _ => Thrown message | [] => Returned otherwise end.

(** The first complaint is thrown with the heap as it was. Without one, [Q] holds. *)
Fixpoint refusing (h : heap) (checks : list (list value)) (Q : postcondition) : postcondition :=
  match checks with
  | [] => Q
  | [] :: later => refusing h later Q
  | (message :: _) :: _ => giving h (Thrown message)
  end.

Lemma past_check callee arguments h check later m pc locals Q below :
  reads callee arguments h (complaining check Undefined) ->
  (check = [] -> from m (S pc) below locals h (refusing h later Q)) ->
  yields callee arguments h (resume m pc locals (refusing h (check :: later) Q) true below).
Proof.
  intros Hcheck Hlater. apply (reads_yields _ _ _ _ _ Hcheck). destruct check; cbn; [auto | easy].
Qed.

Lemma finite_unless_named name x : not_finite (name, x) = [] -> finite x.
Proof. unfold finite. cbn. now destruct (is_finite x). Qed.

Lemma refusing_concat h checks Q : refusing h checks Q =
  match concat checks with message :: _ => giving h (Thrown message) | [] => Q end.
Proof. now induction checks as [|[] later IH]. Qed.

Section Progress.
Variables (h : heap) (signs : array) (columns : list (string * array)) (sign_at : Z -> Z).
Notation n := (size (elements signs)).
Notation holding := (holding h signs).

Definition faults i := flat_map (not_finite_at i) columns.
Definition settled (k : Z) (x : double) := faults k = [] /\ x = nearest_double (sign_at k) 0.
Definition filtered (k : Z) (x : double) := not_below_one x /\ (within_one x -> settled k x).
Definition throughout (P : Z -> double -> Prop) (g : Z -> double) (low high : Z) :=
  forall k, low <= k < high -> P k (g k).

Definition finished (high : Z) : postcondition := fun result after => exists g count,
  after = holding g /\ throughout settled g 0 count /\
  (count = high /\ result = Returned Undefined \/
   0 <= count < high /\
   exists message others, faults count = message :: others /\ result = Thrown message).

(** A loop of the filter replaces each element [x] of its range, at index [k], by [f k x]. *)
Definition fills (m : method) (arguments : list value) (f : Z -> double -> double) :=
  forall g low high, 0 <= low <= high -> high <= n ->
  yields m (arguments ++ [Array (address signs); Int low; Int high]) (holding g)
    (giving (holding (patched low high (fun k => f k (g k)) g)) (Returned Undefined)).

(** The last loop asks the exact predicate for what the filter has left open. *)
Definition settles (m : method) (arguments : list value) :=
  forall g low high, 0 <= low <= high -> high <= n ->
  throughout settled g 0 low -> throughout filtered g low high ->
  yields m (arguments ++ [Array (address signs); Int low; Int high]) (holding g) (finished high).

Lemma nothing_filled low f g : holding (patched low low f g) = holding g.
Proof. apply holding_same. intros k _. apply patched_outside. lia. Qed.

Lemma one_more_filled low i f g : low <= i ->
  holding (patched i (i + 1) (fun _ => f i) (patched low i f g)) =
  holding (patched low (i + 1) f g).
Proof.
  intros Hi. apply holding_same. intros k _. unfold patched.
  destruct (Z.leb_spec i k), (Z.ltb_spec k (i + 1)), (Z.leb_spec low k), (Z.ltb_spec k i);
    cbn; try reflexivity; try lia. f_equal. lia.
Qed.

Lemma throughout_elsewhere P f g low high a b : throughout P g a b -> b <= low \/ high <= a ->
  throughout P (patched low high f g) a b.
Proof. intros Hall Hapart k Hk. rewrite patched_outside by lia. auto. Qed.

Lemma throughout_part P g a b c d : throughout P g a b -> a <= c -> d <= b -> throughout P g c d.
Proof. intros Hall Hlow Hhigh k Hk. apply Hall. lia. Qed.

Lemma skipped_are_settled g low open high : open <= high ->
  throughout settled g 0 low -> throughout filtered g low high ->
  throughout (fun _ => within_one) g low open -> throughout settled g 0 open.
Proof.
  intros Hopen Hbefore Hfiltered Hskipped k Hk.
  destruct (Z.lt_ge_cases k low); [apply Hbefore | apply Hfiltered, Hskipped]; lia.
Qed.

Lemma one_more_settled g i x : throughout settled g 0 i -> settled i x ->
  throughout settled (patched i (i + 1) (fun _ => x) g) 0 (i + 1).
Proof.
  intros Hbefore Hx k Hk. destruct (Z.eq_dec k i) as [->|].
  - now rewrite patched_inside by lia.
  - rewrite patched_outside by lia. apply Hbefore. lia.
Qed.

Lemma finished_all g high :
  throughout settled g 0 high -> finished high (Returned Undefined) (holding g).
Proof. intros Hall. exists g, high. auto. Qed.

(** The point at [i] is not finite. *)
Lemma finished_at_fault g i high message others :
  throughout settled g 0 i -> 0 <= i < high -> faults i = message :: others ->
  finished high (Thrown message) (holding g).
Proof. intros Hbefore Hi Hfault. exists g, i. eauto 8. Qed.

(** After one chunk, the driver goes on unless that has thrown. *)
Lemma after_chunk high m pc locals below result after : high <= n ->
  (forall g, throughout settled g 0 high -> from m (S pc) below locals (holding g) (finished n)) ->
  finished high result after -> resume m pc locals (finished n) true below result after.
Proof.
  intros Hhigh Hnext
    (g & count & -> & Hbefore & [[-> ->]|(Hcount & message & others & Hfault & ->)]).
  - now apply Hnext.
  - apply (finished_at_fault g count n message others); auto. lia.
Qed.

(** What Stages/BatchFilter.v shows of one point. *)
Lemma filtered_by k x fixed ofPoint det :
  let xs := fixed ++ map (fun column => element (snd column) k) columns in
  (exists result, call ofPoint xs = Returned (Double result) /\
     (finite result -> (Rabs (real result) <= 1)%R ->
      Forall finite xs /\ det <> 0%R /\ real result = IZR (sign det))) ->
  sign_at k = sign det -> reads ofPoint (map Double xs) [] (Returned (Double x)) -> filtered k x.
Proof.
  intros xs (result & Hcall & Hsound) Hsign Hreads.
  assert (Hsame := execute_reads ofPoint (map Double xs) []). unfold call in Hcall.
  rewrite Hcall in Hsame.
  destruct (ends_once _ _ _ _ _ _ _ (Hsame ltac:(discriminate)) Hreads) as [[= ->] _]. split.
  - intros Fx. destruct (Rle_lt_dec (Rabs (real x)) 1) as [Hsmall|]; [|lra].
    destruct (Hsound Fx Hsmall) as (_ & Hdet & Hx). right. symmetry.
    apply (nonzero_sign_is_double x det Fx Hdet Hx).
  - intros [Fx Hsmall]. destruct (Hsound Fx Hsmall) as ([_ Hpoint]%Forall_app & Hdet & Hx).
    split; [|rewrite Hsign; apply (nonzero_sign_is_double x det Fx Hdet Hx)].
    unfold faults. clear - Hpoint. induction columns as [|[name a] others IH]; [reflexivity|].
    apply Forall_cons_iff in Hpoint as [Ha Hothers]. cbn in *. rewrite Ha. now apply IH.
Qed.

Lemma returns_nothing checks high v after :
  refusing h checks (finished high) (Returned v) after -> v = Undefined.
Proof.
  rewrite refusing_concat. destruct (concat checks); [|now intros []].
  now intros (g & count & _ & _ & [[_ [=]]|(_ & ? & ? & _ & [=])]).
Qed.
End Progress.

Lemma exact_batch_by m fixed columns signs sign_at :
  let arrays := map snd columns ++ [signs] in
  (forall h, Forall (fun a => doubles_at h (address a) (elements a)) arrays ->
   yields m (map Double (map snd fixed) ++ map Array (map address arrays)) h
     (refusing h (map not_finite fixed ++ map (misfit signs) columns)
        (finished h signs columns sign_at (size (elements signs))))) ->
  exact_batch m fixed columns signs sign_at.
Proof.
  intros arrays Hrun h Harrays. specialize (Hrun h Harrays).
  rewrite refusing_concat, concat_app, <- !flat_map_concat_map in Hrun.
  destruct (flat_map _ fixed ++ _); [|now apply yields_reads].
  destruct Hrun as [result after Hends (g & count & -> & Hsettled & Hresult)].
  exists result, (tabulated g (length (elements signs))), count. rewrite tabulated_size.
  unfold size in *. split; [exact Hends|]. split; [reflexivity|]. split; [lia|]. split.
  - intros i Hi. destruct (Hsettled i Hi) as [Hfinite <-]. split; [exact Hfinite|].
    apply tabulated_nth. lia.
  - destruct Hresult as [[-> ->]|[Hcount Hthrown]]; [now rewrite Z.eqb_refl|].
    now rewrite (proj2 (Z.eqb_neq _ _)) by lia.
Qed.
