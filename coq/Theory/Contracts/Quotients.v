(** The error bound of a construction's filter, over integers and for any quotient. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Import Constructions.Filter.
From Plumbline Require Export Contracts.Vocabulary.
From Plumbline Require Contracts.Tails Contracts.Enclosure.
Import ListNotations.
Local Open Scope Z_scope.

Local Strategy 1000 [dadd dsub dmul ddiv Babs nearest_double less equal is_finite].

(** Each constant counts as one more argument. *)
Fixpoint full_degree (t : term) : nat :=
  match t with
  | Atom _ => 1
  | Node Times a b => full_degree a + full_degree b
  | Node _ a b => Nat.max (full_degree a) (full_degree b)
  end.

Fixpoint lifted (gap : nat) (z : Z) : Z :=
  match gap with O => z | S fewer => lifted fewer z * units (nearest_double 1 0) end.

Local Notation scale k := (pow2 (1074 * Z.of_nat k)).

Lemma lifted_real z x k goal : (k <= goal)%nat -> IZR z = (x * scale k)%R ->
  IZR (lifted (goal - k) z) = (x * scale goal)%R.
Proof.
  intros Hle Hz. replace goal with (goal - k + k)%nat at 2 by lia.
  induction (goal - k)%nat as [|gap IH]; [exact Hz|]. cbn [lifted].
  replace (1074 * Z.of_nat (S gap + k)) with (1074 * Z.of_nat (gap + k) + 1074) by lia.
  rewrite mult_IZR, IH, units_real, (proj2 (nearest_double_int 1 eq_refl)), bpow_plus. ring.
Qed.

Section Terms.
Variable xs : list double.
Local Notation head t := (value_of xs (head_expr t)).

Fixpoint integer_term (t : term) : Z :=
  let aligned a := lifted (full_degree t - full_degree a) in
  match t with
  | Atom _ => units (head t)
  | Node Plus a b => aligned a (integer_term a) + aligned b (integer_term b)
  | Node Minus a b => aligned a (integer_term a) - aligned b (integer_term b)
  | Node Times a b => integer_term a * integer_term b
  end.

Lemma integer_term_real t : well_formed (length xs) t = true ->
  IZR (integer_term t) = (term_value xs t * scale (full_degree t))%R.
Proof.
  induction t as [a|o a IHa b IHb].
  - intros [_ <-]%(atom_is_exact xs). apply units_real.
  - intros [Ha%IHa Hb%IHb]%andb_prop.
    destruct o; cbn [integer_term full_degree term_value on_reals].
    1, 2: rewrite ?plus_IZR, ?minus_IZR, (lifted_real _ _ _ _ (Nat.le_max_l _ _) Ha),
      (lifted_real _ _ _ _ (Nat.le_max_r _ _) Hb); ring.
    rewrite mult_IZR, Ha, Hb, Nat2Z.inj_add, Z.mul_add_distr_l, bpow_plus. ring.
Qed.

(** The tail, in the words of spec.Tails. *)
Fixpoint tail_value (t : term) : double :=
  match t with
  | Atom _ => nearest_double 0 0
  | Node o a b =>
    if is_gap o a b then Tails.differenceError (head a) (head b)
    else match o with Plus => Tails.sumTail | Minus => Tails.differenceTail
         | Times => Tails.productTail end (head a) (tail_value a) (head b) (tail_value b)
  end.

Lemma tail_value_correct t : tail_value t = value_of xs (tail_expr t).
Proof.
  induction t as [|o a IHa b IHb]; [reflexivity|]. cbn [tail_value tail_expr]. rewrite IHa, IHb.
  now destruct (is_gap o a b), o.
Qed.
End Terms.

(** spec.Enclosure is the enclosure of Constructions/Filter.v. *)
Lemma enclosure_words o n nt ns d dt ds tolerance down up :
  let e := enclose on_doubles nearest_double ddiv (@Babs 53 1024) o n nt ns d dt ds tolerance in
  Enclosure.center o n nt ns d dt ds tolerance = center e /\
  Enclosure.correction o n nt ns d dt ds tolerance = correction e /\
  Enclosure.radius o n nt ns d dt ds tolerance = radius e /\
  Enclosure.rounded o n nt ns d dt ds tolerance down up = rounded e down up.
Proof.
  intros e. unfold Enclosure.rounded, Enclosure.endAt.
  assert (Enclosure.center o n nt ns d dt ds tolerance = center e /\
          Enclosure.correction o n nt ns d dt ds tolerance = correction e /\
          Enclosure.radius o n nt ns d dt ds tolerance = radius e /\
          Enclosure.margin o n nt ns d dt ds tolerance = margin e) as (-> & -> & -> & ->)
    by (cbv - [dadd dsub dmul ddiv Babs nearest_double]; auto).
  clearbody e. now replace (from_bits _) with (B754_nan : double) by reflexivity.
Qed.

Lemma answer_within_radius e divisor x down up : encloses e divisor x ->
  finite (rounded e down up) ->
  (Rabs (real (center e) + real (correction e) - x) <= real (radius e))%R.
Proof.
  intros He. unfold rounded. destruct (_ && _) eqn:Htests; [|discriminate].
  apply andb_prop in Htests as [[Fmargin Hmargin]%andb_prop _]. unfold end_of.
  intros (_ & (Fcorrection & (_ & Fradius & _)%operation_finite & _)%operation_finite & _)
    %operation_finite.
  destruct He as (_ & _ & _ & Hclose); try assumption.
  - now apply (less_true (nearest_double 0 0)).
  - generalize (Rabs_pos (real (center e) + real (correction e) - x)). lra.
Qed.

Section Quotient.
Variables (c : tuning) (q : quotient) (degree : nat) (xs : list double).

Let total := Node Plus (Node Times (Atom (origin q)) (denominator q)) (numerator q).
Let N := lifted (degree - full_degree total) (integer_term xs total).
Let D := lifted (degree - 1 - full_degree (denominator q)) (integer_term xs (denominator q)).

Let on_parts {T} (word : double -> double -> double -> double -> double -> double -> double ->
    double -> T) : T :=
  let head t := value_of xs (head_expr t) in
  let size t := value_of xs (size_expr (floor_of c) t) in
  word (head (Atom (origin q)))
    (head (numerator q)) (tail_value xs (numerator q)) (size (numerator q))
    (head (denominator q)) (tail_value xs (denominator q)) (size (denominator q))
    (nearest_double 1 (- precision c)).

Let exact_quotient : suits (length xs) c q = true -> (full_degree total <= degree)%nat ->
  divisor_of xs q <> 0%R ->
  IZR D <> 0%R /\ (IZR N / IZR D = value_of_quotient xs q * pow2 1074)%R.
Proof.
  unfold suits. cbn [forallb]. rewrite !andb_true_iff.
  intros [((Wo & _) & (Wn & _) & (Wd & _) & _) _] Hdegree Hdivisor.
  assert (Wtotal : well_formed (length xs) total = true)
    by (repeat (apply andb_true_intro; split); assumption).
  assert (Hlower : (S (full_degree (denominator q)) <= degree)%nat)
    by (cbn [total full_degree] in Hdegree; lia).
  unfold N, D. rewrite (lifted_real _ _ _ _ Hdegree (integer_term_real xs _ Wtotal)),
    (lifted_real _ _ (full_degree (denominator q)) (degree - 1) ltac:(lia)
      (integer_term_real xs _ Wd)).
  replace (1074 * Z.of_nat degree) with (1074 * Z.of_nat (degree - 1) + 1074) by lia.
  rewrite bpow_plus. assert (Hscale := bpow_gt_0 radix2 (1074 * Z.of_nat (degree - 1))).
  unfold value_of_quotient, divisor_of in *. cbn [total term_value on_reals].
  split; [apply Rmult_integral_contrapositive | field]; split; (assumption || lra).
Qed.

Theorem quotient_error down up :
  let result := on_parts Enclosure.rounded down up in
  suits (length xs) c q && (full_degree total <=? degree)%nat = true ->
  finite result ->
  D <> 0 /\ on_parts Enclosure.error N D <= on_parts Enclosure.errorBound D /\
  (down = nearest_double (-1) 0 /\ up = nearest_double 1 0 -> rounds_to N D result).
Proof.
  cbv beta zeta delta [on_parts Enclosure.error Enclosure.errorBound].
  intros [Hsuits Hdegree%Nat.leb_le]%andb_prop. rewrite !tail_value_correct.
  assert (He := enclosure_of_encloses xs [] c q Hsuits). rewrite app_nil_r in He.
  lazymatch goal with |- finite (Enclosure.rounded ?o ?n ?nt ?ns ?d ?dt ?ds ?t _ _) -> _ =>
    destruct (enclosure_words o n nt ns d dt ds t down up) as (-> & -> & -> & ->)
  end.
  change (enclose _ _ _ _ _ _ _ _ _ _ _ _) with (enclosure_of xs c q).
  revert He. generalize (enclosure_of xs c q). intros e He Fresult.
  destruct (rounded_sound _ _ _ _ _ He Fresult) as [Hdivisor Hnearest].
  destruct (exact_quotient Hsuits Hdegree Hdivisor) as [HD Hexact]. clear exact_quotient.
  clearbody N D. assert (Hnonzero : D <> 0) by congruence. split; [exact Hnonzero|]. split.
  - apply le_IZR. rewrite abs_IZR, minus_IZR, !mult_IZR, abs_IZR, plus_IZR, !units_real.
    replace (IZR N) with (IZR N / IZR D * IZR D)%R by now field.
    rewrite Hexact, <- Rmult_minus_distr_r, <- Rmult_plus_distr_r, <- Rmult_minus_distr_r.
    rewrite !Rabs_mult, (Rabs_pos_eq (pow2 _)) by apply bpow_ge_0.
    apply Rmult_le_compat_r, Rmult_le_compat_r; [apply Rabs_pos | apply bpow_ge_0 |].
    exact (answer_within_radius _ _ _ _ _ He Fresult).
  - intros [Hdown Hup]. split; [exact Hnonzero|].
    rewrite Hexact, Rmult_assoc, <- bpow_plus, Rmult_1_r. now apply Hnearest.
Qed.
End Quotient.

(** Opened, the words of the enclosure would repeat each tail hundreds of times. *)
#[global] Strategy 1000 [Tails.differenceError Tails.sumTail Tails.differenceTail Tails.productTail
  Enclosure.rounded Enclosure.error Enclosure.errorBound rounds_to
  dadd dsub dmul Babs nearest_double finite units Z.add Z.sub Z.mul Z.le].

Ltac by_quotient general :=
  generalize (general ltac:(by_evaluation));
  cbv - [Tails.differenceError Tails.sumTail Tails.differenceTail Tails.productTail
         Enclosure.rounded Enclosure.error Enclosure.errorBound rounds_to
         dadd dsub dmul Babs nearest_double finite units Z.add Z.sub Z.mul Z.le];
  exact (fun holds => holds).
